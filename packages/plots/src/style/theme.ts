import { shapeNames } from "@ism/glyphmap";
import * as kinds from "../state/kinds.js";
import { isRecord } from "../state/vectors.js";
import { colourListNames, type ColourList } from "./colours.js";
import { defaults, plotThemes, type PlotDefaults, type PlotTheme } from "./defaults.js";

/** A theme by name, or the parts in which one differs from the light theme. */
export type ThemeInput = "light" | "dark" | Partial<PlotTheme>;

function toTheme(input: ThemeInput): PlotTheme {
  if (!isRecord(input)) {
    return plotThemes[kinds.checkChoice("theme", input as "light", ["light", "dark"])];
  }
  kinds.checkOptions(input, Object.keys(plotThemes.light));
  const entries = Object.entries({ ...plotThemes.light, ...input }).map(([name, value]) => {
    if (name.endsWith("Size")) return [name, kinds.checkNumber(name, value as number, "positive")];
    if (/font$/i.test(name)) return [name, kinds.checkText(name, value)];
    return [name, kinds.checkColour(name, value as string)];
  });
  return Object.fromEntries(entries) as PlotTheme;
}

export const themeState = kinds.kind<ThemeInput, PlotTheme>(
  "theme",
  "1",
  () => defaults.theme,
  "Fonts and colours; setting it also sets the four colour states",
  toTheme,
  (held) => ({ ...held }),
);

const toList = (list: ColourList): ColourList =>
  Array.isArray(list)
    ? list.map((colour: string, i) => kinds.checkColour("colorList", colour, i))
    : (kinds.checkChoice("colorList", list as string, colourListNames) as ColourList);

/** Changes what displays made from now on start with. Returns the old defaults, to put back. */
export function setPlotDefaults(
  changes: Partial<Omit<PlotDefaults, "theme"> & { theme: ThemeInput }>,
): PlotDefaults {
  kinds.checkOptions(changes, Object.keys(defaults));
  const before = { ...defaults };
  const { theme, color, glyph, size, linewidth, colorList } = { ...before, ...changes };
  Object.assign(defaults, {
    theme: toTheme(theme),
    color: kinds.checkColour("color", color),
    glyph: kinds.checkChoice<string>("glyph", glyph, shapeNames),
    size: kinds.checkNumber("size", size, "size"),
    linewidth: kinds.checkNumber("linewidth", linewidth, "size"),
    colorList: toList(colorList),
  });
  return before;
}
