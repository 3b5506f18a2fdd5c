import { InputError, unknownName } from "@ism/core";
import { palettes } from "@ism/glyphmap";
import names from "color-name";
import { color, lab, rgb } from "d3-color";
import * as chromatic from "d3-scale-chromatic";

/** A CSS colour as `#rrggbb` (`#rrggbbaa` if it is translucent), or `undefined` if it is none. */
export function toHex(value: unknown): string | undefined {
  const parsed = typeof value === "string" ? color(value) : null;
  if (!parsed) return undefined;
  return parsed.opacity < 1 ? parsed.formatHex8() : parsed.formatHex();
}

function hexOrRefuse(colour: string): string {
  const hex = toHex(colour);
  if (!hex) throw new InputError(`"${colour}" is not a CSS colour.`);
  return hex;
}

/** Polar CIELUV under D65, as R's `hcl`. The polar space in d3-color is CIELAB, which differs. */
export function hclColour(hue: number, chroma = 66, luminance = 70): string {
  if (luminance <= 0) return "#000000";
  const angle = (hue * Math.PI) / 180;
  const y = luminance > 8 ? ((luminance + 16) / 116) ** 3 : luminance / 903.3;
  const u = (chroma * Math.cos(angle)) / (13 * luminance) + 0.1978398;
  const v = (chroma * Math.sin(angle)) / (13 * luminance) + 0.4683363;
  const x = (9 * y * u) / (4 * v);
  const z = -x / 3 - 5 * y + (3 * y) / v;
  const gamma = (c: number) => 255 * (c > 0.00304 ? 1.055 * c ** (1 / 2.4) - 0.055 : 12.92 * c);
  return rgb(
    gamma(3.240479 * x - 1.53715 * y - 0.498535 * z),
    gamma(-0.969256 * x + 1.875992 * y + 0.041556 * z),
    gamma(0.055648 * x - 0.204043 * y + 1.057311 * z),
  ).formatHex();
}

/** Each hue halves the widest gap left, so a category keeps its colour as others are added. */
function spreadHue(index: number): number {
  let share = 0;
  for (let rest = index, part = 0.5; rest > 0; rest >>= 1, part /= 2) share += (rest & 1) * part;
  return 241 + 360 * share;
}

const hexes = (list: string) => list.split(" ").map((digits) => `#${digits}`);

const LISTS = {
  loon: hexes(
    "999999 a6cee3 ffc0cb b2df8a fdbf6f ffff99 cab2d6 deb887 cdc673 d3d3d3 ffffff " +
      "1a1a1a 1f78b4 e31a1c 33a02c ff7f00 ffff00 6a3d9a b15928 8b864e 666666",
  ),
  hcl: [],
  baseR: hexes("000000 df536b 61d04f 2297e6 28e2e5 cd0bbc f5c710 9e9e9e"),
  okabeIto: palettes.categorical,
  Set1: chromatic.schemeSet1,
  Set2: chromatic.schemeSet2,
  Set3: chromatic.schemeSet3,
  Pastel1: chromatic.schemePastel1,
  Pastel2: chromatic.schemePastel2,
  Paired: chromatic.schemePaired,
  Dark2: chromatic.schemeDark2,
  Accent: chromatic.schemeAccent,
} satisfies Record<string, readonly string[]>;

/** The colours that categories take: a named list, or your own. */
export type ColourList = keyof typeof LISTS | "ggplot2" | readonly string[];

export const colourListNames = [...Object.keys(LISTS), "ggplot2"];

/** The colours of `count` categories. If the list is too short, all come from the hue circle. */
export function categoryColours(count: number, list: ColourList = "loon"): string[] {
  const each = (colourAt: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => colourAt(index));
  if (list === "ggplot2") return each((i) => hclColour(15 + (360 * i) / count, 100, 65));
  if (typeof list === "string" && !colourListNames.includes(list)) {
    throw new InputError(unknownName("colour list", list, colourListNames));
  }
  const given: readonly string[] = typeof list === "string" ? LISTS[list] : list;
  if (count > given.length) return each((i) => hclColour(spreadHue(i)));
  // The empty text is no colour at all.
  return each((i) => (given[i] === "" ? "" : hexOrRefuse(given[i])));
}

/** The CSS colour name that looks nearest. @example nearestColourName("#fe0102") // "red" */
export function nearestColourName(colour: string): string {
  hexOrRefuse(colour);
  const { l, a, b } = lab(colour);
  const distance = (name: string) => {
    const other = lab(name);
    return Math.hypot(other.l - l, other.a - a, other.b - b);
  };
  return Object.keys(names).reduce((best, name) => (distance(name) < distance(best) ? name : best));
}

/** Red through yellow to near white, as R's `heat.colors`. */
export function heatColours(count: number): string[] {
  const pale = count >> 2;
  const strong = count - pale;
  return Array.from({ length: count }, (_, i) =>
    i < strong
      ? rgb(255, (255 * i) / Math.max(strong - 1, 1), 0).formatHex()
      : rgb(255, 255, (255 * (i - strong + 0.5)) / pale).formatHex(),
  );
}

/** A colour as one pixel of an `ImageData` on a little-endian machine. */
export function packed(colour: string): number {
  const { r, g, b, opacity } = rgb(colour);
  return ((Math.round(255 * opacity) << 24) | (b << 16) | (g << 8) | r) >>> 0;
}
