import { examples } from "@ism/examples";
import { useSignal } from "@preact/signals";
import { useRef } from "preact/hooks";
import { openExample } from "../files/open.js";
import { project } from "../state/project.js";
import "./examples.css";

/** The built-in examples, and the way to the industry page. */
export function Menu() {
  const button = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const opening = useSignal<string | null>(null);
  const failed = useSignal(false);

  // The browser closes a popover on Escape or a click elsewhere, but does not place it.
  function place() {
    const { bottom, left } = button.current!.getBoundingClientRect();
    list.current!.style.setProperty("--top", `${bottom + scrollY}px`);
    list.current!.style.setProperty("--left", `${left}px`);
  }

  async function open(id: string) {
    if (opening.value !== null) return;
    opening.value = id;
    failed.value = false;
    try {
      await openExample(id);
      list.current!.hidePopover();
    } catch {
      failed.value = true;
    }
    opening.value = null;
  }

  return (
    <>
      <button type="button" ref={button} popovertarget="examples" onClick={place}>
        Examples
      </button>
      <div id="examples" class="card" popover="auto" role="group" aria-label="Examples" ref={list}>
        {examples.map(({ id, title, description }) => (
          <button
            type="button"
            key={id}
            aria-current={project.value?.example === id}
            onClick={() => void open(id)}
          >
            <b>{title}</b>
            <span class="quiet">{opening.value === id ? "Opening…" : description}</span>
          </button>
        ))}
        <a href={`${import.meta.env.BASE_URL}industry.html`}>
          <b>Industry</b>
          <span class="quiet">
            How technologies spread among industrial sites, on its own page.
          </span>
        </a>
        {failed.value && (
          <p role="alert">
            The example could not be loaded. Check your connection and reload the page.
          </p>
        )}
        <p class="quiet">An example takes the place of what is open. Undo brings that back.</p>
      </div>
    </>
  );
}
