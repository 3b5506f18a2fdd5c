import { counted } from "@ism/core";
import type { Run } from "@ism/scenario";
import { mapSvg } from "../map/map-svg.js";
import { assumptions } from "./assumptions.js";
import { howFull } from "./limits.js";
import { Markup, markup } from "./markup.js";
import type { Content } from "./markup.js";
import { note } from "./parts.js";
import { periodsOf } from "./periods.js";
import { whoGotWhat } from "./reasons.js";
import { dataNotes } from "./sources.js";
import { STYLE } from "./style.js";
import { byArea, byStep, headline } from "./totals.js";
import { span } from "./words.js";

const LARGEST_MAP = 3_000_000;

export interface ReportOptions {
  /** What `mapSvg` gave for this run, or `null` for no map. Default: `mapSvg(run)`. */
  readonly map?: string | null;
}

function mapFigure(svg: string | null): Content {
  if (svg === null) return null;
  return svg.length > LARGEST_MAP
    ? note("The map is too detailed to include here. Save it as a file of its own.")
    : markup`<figure>${new Markup(svg)}</figure>\n`;
}

/**
 * A run as one HTML page to send or print: totals, map, charts, reasons, limits, assumptions, data
 * notes and credits. It has no script and loads nothing.
 */
export function reportHtml(run: Run, { map = mapSvg(run) }: ReportOptions = {}): string {
  const { title, steps, file, entities } = run.model;
  const { description } = file.definition;
  const periods = periodsOf(run.model);
  return markup`<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
${note(`Scenario report · ${span(steps[0].label, steps.at(-1)!.label)} · ${counted(entities.count, "entity", "entities")}`)}
<h1>${title}</h1>
${description && markup`<p>${description}</p>`}
${[
  headline(run),
  mapFigure(map),
  byStep(run, periods),
  byArea(run),
  whoGotWhat(run),
  howFull(run, periods),
  assumptions(run),
  dataNotes(run),
]}</main>
</body>
</html>
`.text;
}
