import { useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import type { Finished } from "../work/job.js";

/** A slider's drag gives many results, and only the last is worth a map. */
const SETTLE_MS = 200;

interface Props {
  readonly title: string;
  readonly draw: Finished<unknown>["map"];
  readonly choice?: string;
}

/** A small map that opens large. It is an image, so nothing in it can act on the page. */
export function MapFigure({ title, draw, choice }: Props) {
  const image = useSignal<{ url: string } | { note: string }>({ note: "Drawing the map…" });
  const isBehind = useSignal(true);
  const isZoomed = useSignal(false);
  const dialog = useRef<HTMLDialogElement>(null);

  useEffect(() => {
    let isWanted = true;
    isBehind.value = true;
    const timer = setTimeout(async () => {
      const drawn = await draw(choice).then(
        (svg) =>
          svg === null
            ? { note: "There is no map, as nothing has a location. Add coordinates or areas." }
            : { url: `data:image/svg+xml,${encodeURIComponent(svg)}` },
        ({ message }: Error) => ({ note: `The map could not be drawn. ${message}` }),
      );
      if (!isWanted) return;
      image.value = drawn;
      isBehind.value = false;
    }, SETTLE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [draw, choice, image, isBehind]);

  if ("note" in image.value) return <p class="quiet">{image.value.note}</p>;
  const { url } = image.value;
  return (
    <>
      <button
        type="button"
        class="decide-map"
        aria-busy={isBehind.value}
        onClick={() => dialog.current!.showModal()}
      >
        <img src={url} alt="" />
        <span>Enlarge the {title.toLowerCase()}</span>
      </button>
      <dialog ref={dialog} class="decide-dialog card" aria-label={title}>
        <div class="decide-actions">
          <h2>{title}</h2>
          <a href={url} download={`${title.toLowerCase().replaceAll(" ", "-")}.svg`}>
            Save as SVG
          </a>
          <button type="button" onClick={() => (isZoomed.value = !isZoomed.value)}>
            {isZoomed.value ? "Show all" : "Zoom in"}
          </button>
          <button type="button" autofocus onClick={() => dialog.current!.close()}>
            Close
          </button>
        </div>
        <div
          class={isZoomed.value ? "decide-sheet zoomed" : "decide-sheet"}
          role="group"
          aria-label="Map"
          tabIndex={0}
        >
          <img src={url} alt={title} />
        </div>
      </dialog>
    </>
  );
}
