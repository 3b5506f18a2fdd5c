// What the maps of all decisions share.
import { computed, signal, untracked } from "@preact/signals";
import type { ReadonlySignal } from "@preact/signals";
import type { Map as MapLibre } from "maplibre-gl";
import { shadedAreas, shadedDots } from "../../map/views/shaded.js";
import type { Shader } from "../../map/views/shaded.js";
import type { Choice, Details, MapView } from "../../map/views/view.js";
import { project, runsAlike } from "../../state/project.js";
import type { Scene } from "../../state/view.js";
import type { Finished } from "../work/job.js";
import type { Ground, Mapped } from "../work/protocol.js";

export type Level = "areas" | "places";

/** A result as its views see it: always the newest over the ground that their layers were made for. */
export interface Subject<Value> {
  readonly level: Level;
  readonly finished: () => Finished<Value>;
  /** A view of it, given what differs from one to the next. */
  view(
    own: Pick<MapView, "id" | "label" | "legend" | "sides" | "notes"> & {
      choices: () => readonly Choice[];
      shades: (side: number) => Shader["shades"];
      rows: (at: number, scene: Scene) => Details["rows"];
    },
  ): MapView;
}

interface Options<Value> {
  readonly preferred: (ground: Ground) => Level;
  readonly views: (subject: Subject<Value>) => MapView[];
  /** Default: that the scenario has changed, if it has. */
  readonly warning?: () => string | null;
}

const OUT_OF_DATE = "Out of date: the scenario has changed. Run it again.";
const LEVELS = { areas: "By area", places: "By place" };

const levelsOf = ({ areas, points }: Ground): Level[] =>
  [areas && ("areas" as const), points && ("places" as const)].filter((level) => level !== null);

/** The views of a result. A new result over the same ground only recolours them. */
export function viewsOf<Value extends Mapped>(
  result: ReadonlySignal<Finished<Value> | null>,
  { preferred, views, warning }: Options<Value>,
): ReadonlySignal<readonly MapView[]> {
  const chosenLevel = signal<string | null>(null);
  const ground = computed(() => result.value?.value.ground);

  return computed(() => {
    const mine = ground.value;
    if (!mine?.bounds) return [];
    const levels = levelsOf(mine);
    const level =
      levels.find((each) => each === (chosenLevel.value ?? preferred(mine))) ?? levels[0];
    let last = untracked(() => result.value!);
    const finished = () => (result.value?.value.ground === mine ? (last = result.value) : last);

    const levelChoice: Choice = {
      label: "Detail of the map",
      options: levels.map((each) => [each, LEVELS[each]]),
      value: level,
      onChange: (value) => (chosenLevel.value = value),
    };
    const layersFor = (map: MapLibre, shader: Shader) =>
      level === "areas"
        ? shadedAreas(map, mine.areas!, shader)
        : shadedDots(map, { points: mine.points!, areas: mine.areas }, shader);
    const nameOf = async (at: number) =>
      level === "areas" ? mine.areas!.names[at] : finished().decider.entityName(at);

    return views({
      level,
      finished,
      view: ({ shades, rows, choices, ...own }) => ({
        ...own,
        morphs: level === "areas",
        bounds: mine.bounds,
        suits: () => true,
        choices: () => [...(levels.length > 1 ? [levelChoice] : []), ...choices()],
        warning:
          warning ?? (() => (runsAlike(finished().project, project.value) ? null : OUT_OF_DATE)),
        legend: (scene) => ({ ...own.legend(scene), swatch: level === "areas" ? "area" : "point" }),
        addTo: (map, _, side) =>
          layersFor(map, {
            shades: shades(side),
            details: async (at, scene) => ({ rows: rows(at, scene), title: await nameOf(at) }),
          }),
      }),
    });
  });
}
