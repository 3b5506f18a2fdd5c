// Finds where a limit's pots can be shown on a map.
import type { Points } from "@ism/geo";
import type { LimitHistory, Model } from "@ism/scenario";

/** A dot for each pot; or else the areas, or else the entities, each showing the pot it draws on. */
export type PotPlaces =
  | { readonly on: "pots"; readonly points: Points }
  | { readonly on: "areas" | "entities"; readonly potOf: Int32Array };

export interface PlacedLimit extends Pick<LimitHistory, "steps"> {
  readonly name: string;
  readonly potNames: readonly string[];
  readonly places: PotPlaces | null;
}

const anyLocated = (points?: Points | null): points is Points =>
  points?.lon.some((lon, row) => !Number.isNaN(lon + points.lat[row])) ?? false;

/** Each area's pot or -1, unless the entities of some area draw on several. */
function potsOfAreas({ areas, entities }: Model, potOfEntity: Int32Array): Int32Array | null {
  if (!areas || !entities.area) return null;
  const potOf = new Int32Array(areas.ids.length).fill(-1);
  for (let row = 0; row < entities.count; row++) {
    const [area, pot] = [entities.area[row], potOfEntity[row]];
    if (area < 0 || pot < 0) continue;
    if (potOf[area] >= 0 && potOf[area] !== pot) return null;
    potOf[area] = pot;
  }
  return potOf.some((pot) => pot >= 0) ? potOf : null;
}

function placesOf(model: Model, name: string, { potOfEntity }: LimitHistory): PotPlaces | null {
  const points = model.potSources.get(name)?.points;
  if (anyLocated(points)) return { on: "pots", points };
  if (!potOfEntity) return null;
  const potOf = potsOfAreas(model, potOfEntity);
  if (potOf) return { on: "areas", potOf };
  return anyLocated(model.entities.points) ? { on: "entities", potOf: potOfEntity } : null;
}

export function placeLimit(model: Model, name: string, history: LimitHistory): PlacedLimit {
  const places = placesOf(model, name, history);
  const potNames = history.ids.map((id) => id ?? name);
  if (places?.on === "areas") {
    // A pot that goes by an area's code is better known by that area's name.
    const { ids, names } = model.areas!;
    places.potOf.forEach(
      (pot, area) => potNames[pot] === ids[area] && (potNames[pot] = names[area]),
    );
  }
  return { name, potNames, places, steps: history.steps };
}
