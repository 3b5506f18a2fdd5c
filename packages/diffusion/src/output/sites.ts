import type { FeatureCollection, Point } from "geojson";
import type { Run } from "../run/run.js";
import type { Site } from "../types.js";
import { unitYears } from "./unit-year.js";
import type { UnitYear } from "./unit-year.js";

function yearProperties(units: readonly UnitYear[]): [string, string | number | null][] {
  const { year, distanceKm } = units[0];
  const sum = (of: (unit: UnitYear) => number) => units.reduce((total, u) => total + of(u), 0);
  const emission = sum((u) => u.tons * (u.perTon.processEmission + u.perTon.combustionEmission));
  const processes = new Set(units.map(({ perTon }) => perTon.process.name));
  return [
    [`processes_${year}`, [...processes].join("; ")],
    [`emission_${year}`, emission],
    [`hydrogen_production_${year}`, sum((u) => (u.perTon.process.usesHydrogen ? u.tons : 0))],
    [`h2_distance_km_${year}`, Number.isNaN(distanceKm) ? null : distanceKm],
  ];
}

/** Every simulated site as a point, with its processes, emissions and distance in each year. */
export function sitesGeoJson(run: Run): FeatureCollection<Point> {
  const bySite = new Map<Site, UnitYear[][]>(run.model.sites.map((site) => [site, []]));
  for (const years of unitYears(run)) bySite.get(years[0].site)!.push(years);
  return {
    type: "FeatureCollection",
    features: Array.from(bySite, ([site, units]) => ({
      type: "Feature",
      properties: {
        id_site: site.id,
        name: site.name,
        id_region: site.region.id,
        region: site.region.name,
        units: units.map(([{ unit }]) => unit).join("; "),
        production: units.reduce((total, [{ tons }]) => total + tons, 0),
        ...Object.fromEntries(
          run.model.years.flatMap((_, step) => yearProperties(units.map((years) => years[step]))),
        ),
      },
      geometry: { type: "Point", coordinates: [site.lon, site.lat] },
    })),
  };
}
