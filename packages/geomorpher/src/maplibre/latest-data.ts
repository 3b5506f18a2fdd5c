import type { MapLibre } from "./library.js";

interface Updatable {
  /** MapLibre 6 always returns a promise, late 5 does when asked to, and early 5 never does. */
  setData(data: object, waitForCompletion: true): unknown;
  loaded?(): boolean;
}

/** Sends a source one update at a time. Those that come meanwhile are dropped, all but the last. */
export function latestData(map: MapLibre.Map, sourceId: string): (data: object) => void {
  let waiting: object | undefined;
  let busy = false;

  function whenLoaded(source: Updatable): Promise<void> {
    return new Promise((resolve) => {
      const check = () => {
        if (map.getSource(sourceId) && !source.loaded?.()) return;
        map.off("sourcedata", check).off("error", check);
        resolve();
      };
      map.on("sourcedata", check);
      map.on("error", check);
    });
  }

  function send(): void {
    const [data, source] = [waiting, waiting && (map.getSource(sourceId) as Updatable | undefined)];
    waiting = undefined;
    busy = false;
    if (!data || !source) return;
    let done = source.setData(data, true);
    if (!(done instanceof Promise) && source.loaded?.() === false) done = whenLoaded(source);
    if (!(done instanceof Promise)) return;
    busy = true;
    // MapLibre reports a failure as an error event, and the next update must still go.
    done.then(send, send);
  }

  return (data) => {
    waiting = data;
    if (!busy) send();
  };
}
