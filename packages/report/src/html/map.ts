import type { Run } from "@ism/scenario";
import { mapSvg } from "../map/map-svg.js";
import { Markup, markup } from "./markup.js";
import type { Content } from "./markup.js";
import { note } from "./parts.js";

const LARGEST_MAP = 3_000_000;
// With more steps than this a glyph is a running total, which stays true at the steps that are kept.
const MOST_BARS = 36;

/** The run at fewer steps, the first and the last among them. A glyph has no room for hundreds. */
function thinned(run: Run): Run {
  const { model, events } = run;
  const last = model.steps.length - 1;
  const stride = Math.floor(last / MOST_BARS);
  if (stride < 2) return run;
  const steps = model.steps.filter((_, step) => step % stride === 0 || step === last);
  const step = events.step.map((at) => Math.ceil(at / stride));
  return { ...run, model: { ...model, steps }, events: { ...events, step } };
}

export function mapFigure(run: Run, drawn?: string | null): Content {
  const isUsable = drawn !== undefined && (drawn?.length ?? 0) <= LARGEST_MAP;
  const svg = isUsable ? drawn : mapSvg(thinned(run));
  if (svg === null) return null;
  return svg.length > LARGEST_MAP
    ? note("The map is too detailed to include here. Save it as a file of its own.")
    : markup`<figure>${new Markup(svg)}</figure>\n`;
}
