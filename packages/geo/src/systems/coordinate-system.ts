import proj4 from "proj4";
import type { LonLat } from "../types.js";
import { codeOf, datumShifts, definitionOf } from "./catalogue.js";
import type { Definition } from "./catalogue.js";

/** Converts between some system's coordinates and WGS84. What cannot be converted gives `NaN`. */
export interface CoordinateSystem {
  /** Such as "British National Grid (EPSG:27700)". */
  readonly name: string;
  /** Whether its coordinates are degrees, not metres or feet. */
  readonly isGeographic: boolean;
  /** Whether its coordinates are WGS84 degrees already. */
  readonly isWgs84: boolean;
  /** What makes its positions doubtful, to pass on to the user. */
  readonly warnings: readonly string[];
  /** East first, whatever order the system declares. Rounded to 7 decimals, about 1 cm. */
  toWgs84(x: number, y: number): LonLat;
  /** Rounded to 3 decimals of a metre or foot, or to 7 of a degree. */
  fromWgs84(lon: number, lat: number): [x: number, y: number];
}

const remedy =
  'Give a known code such as "EPSG:27700", a proj string ("+proj=…") or the text of a .prj file.';

/** Datums that lie within a metre or two of WGS84, and so need no shift. */
const modernDatum =
  /wgs.?(19)?84|world.geodetic|etrs|european.terrestrial|nad.?(19)?83|north.american.(datum.)?1983|gda|geocentric|irenet|rgf|sirgas|nzgd.?2000|sweref|grs.?(19)?80/i;

/** Puts the shift into WKT that names a British or Irish datum without one. */
function withDatumShift(wkt: string): string {
  if (/TOWGS84/i.test(wkt)) return wkt;
  return wkt.replace(
    /DATUM\s*\[\s*"([^"]*)"\s*,\s*SPHEROID\s*\[(?:[^[\]]|\[[^[\]]*\])*\]/i,
    (all, datum: string) => {
      if (/OSGB|Ordnance.Survey.of.Great.Britain/i.test(datum)) {
        return `${all},TOWGS84[${datumShifts.osgb36}]`;
      }
      const irish = /TM.?[67]5|Ireland.1965|Geodetic.Datum.of.1965/i.test(datum);
      return irish ? `${all},TOWGS84[${datumShifts.ireland}]` : all;
    },
  );
}

/** The title of WKT or PROJJSON, and the code that it gives for the system as a whole. */
function descriptionOf(text: string): { title: string; code: number | undefined } | undefined {
  const title = /^\w+\s*\[\s*"([^"]*)"/.exec(text)?.[1];
  if (title !== undefined) {
    const digits = /(?:AUTHORITY|ID)\s*\[\s*"EPSG"\s*,\s*"?(\d+)"?\s*\]\s*\]$/i.exec(text)?.[1];
    return { title, code: digits === undefined ? undefined : Number(digits) };
  }
  try {
    const { name, id } = JSON.parse(text) as { name?: unknown; id?: Record<string, string> };
    if (typeof name !== "string") return undefined;
    return { title: name, code: id && codeOf(`${id.authority}:${id.code}`) };
  } catch {
    return undefined;
  }
}

function define(text: string): Definition {
  if (text.startsWith("+")) {
    // The same for a proj string on the Airy ellipsoid, which only Great Britain uses.
    const bare = /\+ellps=airy\b/.test(text) && !/\+(towgs84|datum|nadgrids)=/.test(text);
    return { name: text, proj: bare ? `${text} +towgs84=${datumShifts.osgb36}` : text };
  }
  const described = descriptionOf(text);
  // The catalogue comes first, since newer descriptions leave out the datum shift. One that has its
  // own shift is taken at its word.
  const code = described ? described.code : codeOf(text);
  const known = code === undefined || /TOWGS84/i.test(text) ? undefined : definitionOf(code);
  if (known) return { name: `${known.name} (EPSG:${code})`, proj: known.proj };
  if (described) return { name: described.title.replaceAll("_", " "), proj: withDatumShift(text) };
  throw new RangeError(`Unknown coordinate system "${text.slice(0, 80)}". ${remedy}`);
}

function parse({ name, proj }: Definition) {
  // Given a grid that it lacks, proj4 prints a complaint for each point.
  const grid = /\+nadgrids=(?!@null\b)(\S+)/.exec(proj)?.[1];
  if (grid) {
    throw new RangeError(`The shift grid "${grid}" is not available. Use +towgs84=… in its place.`);
  }
  try {
    return new proj4.Proj(proj.startsWith("{") ? JSON.parse(proj) : proj);
  } catch (cause) {
    throw new RangeError(`Cannot use the coordinate system "${name}". ${remedy}`, { cause });
  }
}

/**
 * A coordinate system from an EPSG code (`27700`, `"EPSG:27700"`, an OGC URN), a proj string,
 * PROJJSON or the text of a .prj file. Throws a `RangeError` that names it if it is not known.
 * @example coordinateSystem("EPSG:27700").toWgs84(451300, 206200) // [-1.25825…, 51.75215…]
 */
export function coordinateSystem(description: string | number): CoordinateSystem {
  const definition = define(String(description).trim());
  const { name, proj } = definition;
  const system = parse(definition);
  const { projName, datum } = system as unknown as {
    projName: string;
    datum: { datum_params?: number[] };
  };
  const inDegrees = /^(longlat|latlong|identity)$/i.test(projName);
  const shifted = datum.datum_params?.some((value) => value !== 0) ?? false;
  const modern = proj === "EPSG:3857" || modernDatum.test(proj);
  const offset = /\+pm=|PRIMEM\s*\[\s*"(?!Greenwich|Reference)/i.test(proj);
  if (inDegrees && modern && !shifted && !offset) {
    const same = (x: number, y: number): LonLat => [x, y];
    return {
      name,
      isGeographic: true,
      isWgs84: true,
      warnings: [],
      toWgs84: same,
      fromWgs84: same,
    };
  }

  const converter = proj4(system, new proj4.Proj("EPSG:4326"));
  // proj4 uses Math's sines and logarithms, whose last bits differ between engines. Rounding
  // millions of times more coarsely than that makes the engines agree.
  const convert = (way: "forward" | "inverse", scale: number, x: number, y: number): LonLat => {
    if (!Number.isFinite(x + y)) return [NaN, NaN];
    try {
      const to = converter[way]({ x, y });
      if (!Number.isFinite(to.x + to.y)) return [NaN, NaN];
      return [Math.round(to.x * scale) / scale + 0, Math.round(to.y * scale) / scale + 0];
    } catch {
      return [NaN, NaN]; // Some projections throw for a point beyond their reach.
    }
  };
  const doubt = `The coordinate system "${name}" gives no shift from its datum to WGS84, so positions may be out by a few hundred metres. Name it with a proj string that has +towgs84=….`;
  return {
    name,
    isGeographic: inDegrees,
    isWgs84: false,
    warnings: modern || datum.datum_params ? [] : [doubt],
    toWgs84: (x, y) => convert("forward", 1e7, x, y),
    fromWgs84: (lon, lat) => convert("inverse", inDegrees ? 1e7 : 1e3, lon, lat),
  };
}
