import { counted, InputError } from "@ism/core";
import type { FullSettings } from "../settings.js";
import type { Site } from "../types.js";
import { idsIn, namesOf, Sheet, someIds } from "./sheet.js";
import type { Tables } from "./sheet.js";

export type Place = Omit<Site, "distanceKm">;

export interface UnitRow {
  readonly id: number;
  readonly place: Place;
  readonly product: number;
  readonly process: number;
  readonly tonsPerYear: number;
  readonly reinvested: number;
}

const SITE_COLUMNS = ["id", "id_region", "latitude", "longitude"];
const UNIT_COLUMNS = [
  "id",
  "id_site",
  "id_product",
  "id_process",
  "production_in_tons",
  "year_of_last_reinvestment",
];

const passes = (filter: readonly number[], id: number) =>
  filter.length === 0 || filter.includes(id);

/** The units that the settings choose, by ascending id. Units at one site share its `place`. */
export function readUnits(tables: Tables, settings: FullSettings, warnings: string[]): UnitRow[] {
  const sites = new Sheet(tables, "site", SITE_COLUMNS).withRows();
  const sheet = new Sheet(tables, "production_unit", UNIT_COLUMNS).withRows();
  const siteRows = sites.index(["id"]);
  const [siteNamed, regionNamed] = [namesOf(tables, "site"), namesOf(tables, "region")];
  const places = new Map<number, Place>();
  const units: UnitRow[] = [];
  const siteless: number[] = [];

  for (const row of sheet.index(["id"]).values()) {
    const [id, product] = [sheet.whole(row, "id"), sheet.whole(row, "id_product")];
    if (!passes(settings.products, product)) continue;
    const siteId = sheet.optional(row, "id_site");
    const siteRow = siteRows.get(String(siteId));
    if (siteRow === undefined) {
      siteless.push(id);
      continue;
    }
    const region = sites.whole(siteRow, "id_region");
    if (!passes(settings.regions, region)) continue;
    const place = places.get(siteId) ?? {
      ...siteNamed(siteId),
      region: regionNamed(region),
      lon: sites.number(siteRow, "longitude", -180, 180),
      lat: sites.number(siteRow, "latitude", -90, 90),
    };
    places.set(siteId, place);
    units.push({
      id,
      place,
      product,
      process: sheet.whole(row, "id_process"),
      tonsPerYear: sheet.number(row, "production_in_tons", 0),
      reinvested: sheet.whole(row, "year_of_last_reinvestment", 1800, 2200),
    });
  }

  if (siteless.length > 0) {
    warnings.push(
      `Left out ${counted(siteless.length, "unit")} whose id_site is not in the table "site": ${someIds(siteless.sort((a, b) => a - b))}.`,
    );
  }
  if (units.length === 0) {
    throw new InputError(
      `No unit with a site matches the settings. The input has products [${someIds(idsIn(sheet, "id_product"))}] and regions [${someIds(idsIn(sites, "id_region"))}]. Set "products" and "regions" to some of these, or to [] for all.`,
    );
  }
  const unmade = settings.products.filter((id) => !units.some(({ product }) => product === id));
  if (unmade.length > 0)
    warnings.push(`No unit in these regions makes product ${someIds(unmade)}.`);
  return units.sort((a, b) => a.id - b.id);
}
