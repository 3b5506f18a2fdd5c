import { useRef } from "preact/hooks";
import { morphed } from "../views/index.js";
import { streetsOn, tiles } from "./tiles.js";

/** The switch for the street map, behind the words that say what it gives away. */
export function StreetsControl() {
  const card = useRef<HTMLDivElement>(null);
  if (!tiles) return null;

  // The browser closes a popover on Escape or a click elsewhere, but does not place it.
  function place({ currentTarget }: MouseEvent) {
    const { bottom, right } = (currentTarget as Element).getBoundingClientRect();
    card.current!.style.top = `${bottom + scrollY + 6}px`;
    card.current!.style.right = `${document.documentElement.clientWidth - right}px`;
  }

  return (
    <>
      <button
        type="button"
        class="streets-button"
        aria-label="Basemap"
        title="Basemap"
        data-on={streetsOn.value}
        popovertarget="streets"
        onClick={place}
      >
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <path d="M1.5 3.5 6 2l4 2 4.5-1.5v10L10 14l-4-2-4.5 1.5zM6 2v10M10 4v10" />
        </svg>
      </button>
      <div id="streets" class="card" popover="auto" role="group" aria-label="Basemap" ref={card}>
        <label>
          <input
            type="checkbox"
            aria-describedby="streets-privacy"
            checked={streetsOn.value}
            onChange={({ currentTarget }) => (streetsOn.value = currentTarget.checked)}
          />
          Show an online street map
        </label>
        <p id="streets-privacy" class="quiet">
          It is fetched from {tiles.host}, which will see your internet address and which area you
          are viewing. Your files and results are never sent.
        </p>
      </div>
    </>
  );
}

export function StreetsCredit() {
  if (!tiles?.credit || !streetsOn.value || morphed.value) return null;
  return (
    <a class="streets-credit" href={tiles.creditUrl} target="_blank" rel="noreferrer">
      {tiles.credit}
    </a>
  );
}
