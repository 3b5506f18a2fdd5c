import { counted } from "@ism/core";
import type { Run } from "@ism/scenario";
import { assumptions } from "./assumptions.js";
import { howFull } from "./limits.js";
import { mapFigure } from "./map.js";
import { markup } from "./markup.js";
import { note } from "./parts.js";
import { periodsOf } from "./periods.js";
import { whoGotWhat } from "./reasons.js";
import { dataNotes } from "./sources.js";
import { STYLE } from "./style.js";
import { byArea, byStep, headline } from "./totals.js";
import { span } from "./words.js";

export interface ReportOptions {
  /**
   * What `mapSvg` gave for this run, so that it is not drawn twice. It goes into the page as markup.
   * `null` leaves the map out. Default, and if it is over 3 MB: the report draws its own.
   */
  readonly map?: string | null;
}

/**
 * A run as one HTML page to send or print: totals, map, charts, reasons, limits, assumptions, data
 * notes and credits. It has no script and loads nothing.
 */
export function reportHtml(run: Run, { map }: ReportOptions = {}): string {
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
  mapFigure(run, map),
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
