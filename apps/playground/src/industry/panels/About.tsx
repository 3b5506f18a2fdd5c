import { counted } from "@ism/core";
import { REACH_KM } from "@ism/diffusion";
import { BOUNDARIES_CREDIT } from "@ism/examples/boundaries";
import { INDUSTRY_CREDIT } from "@ism/diffusion/example";
import { NoteList } from "../../panels/NoteList.js";
import type { Study } from "../state.js";

export function About({ source, run: { model } }: Study) {
  const { units, sites, years, settings } = model;
  const isExample = source.names.length === 0;
  return (
    <div class="panel about">
      <h1>
        {isExample ? "Steel and chemicals" : (source.settings.name ?? "Your industrial sites")}
      </h1>
      {isExample && <strong class="badge">Made-up example</strong>}
      <p class="quiet">
        {counted(units.length, "unit")} · {counted(sites.length, "site")} · {years[0]} to{" "}
        {years.at(-1)}
      </p>
      <p>
        When a plant wears out, it is rebuilt with the cheapest process.{" "}
        {settings.pipelines
          ? `Hydrogen needs a pipeline within ${REACH_KM} km.`
          : "Hydrogen reaches every site."}
      </p>
    </div>
  );
}

export const Notes = ({ source, run }: Study) => (
  <NoteList title="Warnings and data notes" notes={[...source.notes, ...run.warnings]} />
);

export function Credits({ source: { names } }: Study) {
  return (
    <div class="panel credits quiet">
      <p>{names.length > 0 ? `Files: ${names.join(", ")}` : INDUSTRY_CREDIT}</p>
      <p>Method: FORECAST-Sites (Fraunhofer ISI) · {BOUNDARIES_CREDIT}</p>
    </div>
  );
}
