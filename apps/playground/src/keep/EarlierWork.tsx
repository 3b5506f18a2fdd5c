import { useSignal } from "@preact/signals";
import { MOST_WORKS } from "./shelf.js";
import type { Work } from "./shelf.js";
import { openWork } from "./start.js";
import { earlierWorks, forget, reportUnkept } from "./works.js";

const when = (time: number) =>
  new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });

function Row({ work, onOpen }: { work: Work; onOpen: () => void }) {
  // Removing cannot be undone, so it takes a second press.
  const isSure = useSignal(false);
  const remove = isSure.value ? "Remove for good" : "Remove";
  return (
    <li>
      <button type="button" class="keep-item" onClick={() => openWork(work).then(onOpen)}>
        <span>{work.title}</span> <span class="quiet">{when(work.savedAt)}</span>
      </button>
      <button
        type="button"
        class="link"
        aria-label={`${remove}: ${work.title}`}
        onBlur={() => (isSure.value = false)}
        onClick={() => (isSure.value ? forget(work).catch(reportUnkept) : (isSure.value = true))}
      >
        {remove}
      </button>
    </li>
  );
}

/** The other projects that this browser keeps. */
export function EarlierWork({ onOpen }: { onOpen: () => void }) {
  if (earlierWorks.value.length === 0) return null;
  return (
    <>
      <hr />
      <p>
        <strong>Earlier work</strong>{" "}
        <span class="quiet">Your last {MOST_WORKS} projects are kept.</span>
      </p>
      <ul aria-label="Earlier work">
        {earlierWorks.value.map((work) => (
          <Row key={work.id} work={work} onOpen={onOpen} />
        ))}
      </ul>
    </>
  );
}
