// Selecting on the map. Ctrl or Command adds to the selection.
import { Point } from "maplibre-gl";
import type { Map as MapLibre } from "maplibre-gl";
import { study } from "../state/plan.js";
import { selection } from "../state/selection.js";
import { entityAreas, explainRow, select, selectRows } from "./selecting.js";
import { morphed } from "./views/index.js";
import type { Layers } from "./views/view.js";

/** A box on a cartogram is searched for areas at this many places along each side. */
const PROBES = 40;

const adds = ({ ctrlKey, metaKey }: MouseEvent | KeyboardEvent) => ctrlKey || metaKey;

function rowsWhere(test: (row: number) => boolean): number[] {
  const rows: number[] = [];
  for (let row = 0; row < study.value!.entityCount; row++) if (test(row)) rows.push(row);
  return rows;
}

function rowsInBox(map: MapLibre, layers: Layers, from: Point, to: Point): number[] {
  const { points } = study.value!;
  if (points && !morphed.value) {
    // The map never turns or tilts, so a box on the screen is one of longitude and latitude.
    const [a, b] = [map.unproject(from), map.unproject(to)];
    return rowsWhere((row) => {
      const [lon, lat] = [points.lon[row], points.lat[row]];
      return (lon - a.lng) * (lon - b.lng) <= 0 && (lat - a.lat) * (lat - b.lat) <= 0;
    });
  }
  const found = new Set<number | undefined>();
  const { x: width, y: height } = to.sub(from);
  for (let i = 0; i <= PROBES; i++) {
    for (let j = 0; j <= PROBES; j++) {
      const probe = new Point(from.x + (width * i) / PROBES, from.y + (height * j) / PROBES);
      found.add(layers.areaAt?.(probe));
    }
  }
  return rowsWhere((row) => found.has(entityAreas.value?.[row] ?? -1));
}

function click(layers: Layers, point: Point, adding: boolean): void {
  const row = layers.rowAt?.(point);
  if (row !== undefined)
    return adding ? selectRows([row], !selection.value?.[row]) : explainRow(row);
  const [area, areaOf] = [layers.areaAt?.(point), entityAreas.value];
  const rows = area === undefined || !areaOf ? [] : rowsWhere((each) => areaOf[each] === area);
  if (adding) return selectRows(rows, !rows.every((each) => selection.value?.[each]));
  select(null);
  selectRows(rows, true);
  // Where the entities are the areas themselves, this is a click on an entity.
  if (rows.length === 1) explainRow(rows[0]);
}

/** Listens to the map, and returns what to call at the end of a Shift-drag. */
export function listenForSelection(map: MapLibre, shown: () => Layers | undefined) {
  function selectBox(from: Point, to: Point, event: MouseEvent | KeyboardEvent): void {
    const layers = shown();
    if (!layers) return;
    const rows = rowsInBox(map, layers, from, to);
    if (!adds(event)) select(null);
    selectRows(rows, true);
  }

  map.on("click", ({ point, originalEvent }) => {
    const layers = shown();
    if (layers) click(layers, point, adds(originalEvent));
  });
  const canvas = map.getCanvas();
  canvas.ariaDescription = "Enter selects everything in view, and Escape clears the selection.";
  canvas.addEventListener("keydown", (event) => {
    if (event.key === "Escape") select(null);
    if (event.key === "Enter")
      selectBox(new Point(0, 0), new Point(canvas.clientWidth, canvas.clientHeight), event);
  });
  return selectBox;
}
