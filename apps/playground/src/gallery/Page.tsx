import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { catalogue } from "./catalogue.js";
import type { Entry } from "./catalogue.js";
import type { Demo } from "./kit/demo.js";
import { Listing } from "./Listing.js";
import { Player } from "./Player.js";

// The code that is shown is the very file that runs.
const demos = import.meta.glob<Demo>("./demos/*.tsx", { import: "default" });
const sources = import.meta.glob<string>("./demos/*.tsx", { import: "default", query: "?raw" });

export function Page({ name, purpose, peer }: Entry) {
  const loaded = useSignal<[Demo, string] | "failed" | null>(null);
  useEffect(() => {
    const path = `./demos/${name}.tsx`;
    Promise.all([demos[path](), sources[path]()]).then(
      (both) => (loaded.value = both),
      () => (loaded.value = "failed"),
    );
  }, [name, loaded]);

  const next = catalogue[catalogue.findIndex((entry) => entry.name === name) + 1];
  return (
    <article>
      <div class="title">
        <h1 tabIndex={-1}>
          <span>@ism/</span>
          {name}
        </h1>
        <p class="lead">{purpose}</p>
        <p class="install quiet">
          <code>
            npm install @ism/{name} {peer}
          </code>
          Not published yet: see Install in the README.
        </p>
      </div>
      {loaded.value === null && <p class="player waiting quiet">Loading…</p>}
      {loaded.value === "failed" && (
        <p class="player waiting" role="alert">
          This demo could not be loaded. Reload the page to try again.
        </p>
      )}
      {Array.isArray(loaded.value) && (
        <>
          <Player demo={loaded.value[0]} />
          <h2>The code</h2>
          <p class="quiet">
            This is the file that runs above. What it takes from <code>kit</code> is the gallery's
            own: controls, plain charts and the example's data.
          </p>
          <Listing code={loaded.value[1]} />
        </>
      )}
      {next && (
        <a class="next" href={`#${next.name}`}>
          Next: {next.name} →
        </a>
      )}
    </article>
  );
}
