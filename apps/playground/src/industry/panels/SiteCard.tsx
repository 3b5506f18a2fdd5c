import { explainUnit } from "@ism/diffusion";
import type { Barrier, Explanation, Flip, Unit } from "@ism/diffusion";
import { useSignal } from "@preact/signals";
import { quantity } from "../../words.js";
import { chosenStep, selectedSite, step } from "../state.js";
import type { Study } from "../state.js";

const BARRIERS: Record<Barrier, string> = {
  "needs-new-plant": "Needs a new plant",
  "no-pipeline": "No pipeline in reach",
  "short-supply": "Too little supply",
};

const euros = (value: number) => `€${Math.round(value).toLocaleString("en")}`;

function outcome({ decision, before, after, dueYear }: Explanation): string {
  if (decision === "none") return `Keeps its plant until ${dueYear}. If it were rebuilt now:`;
  const stays = before.id === after.id;
  if (decision === "reinvest") return stays ? "Rebuilds as it was:" : `Replaces ${before.name}:`;
  return `${stays ? "Keeps its fuel" : "Switches fuel"}, by running cost alone:`;
}

function Choice({ run, colours, unit }: Study & { unit: Unit }) {
  const { years } = run.model;
  const why = explainUnit(run, unit.id, years[step.value]);
  const weighed = why.decision === "fuel-switch" ? "running" : "total";
  const most = Math.max(...why.alternatives.map((alternative) => alternative[weighed]));
  const flips: [string, Flip | null][] = [
    ["Above", why.flipsAbove],
    ["Below", why.flipsBelow],
  ];
  const decisive = years.filter((year) => explainUnit(run, unit.id, year).decision === "reinvest");
  return (
    <>
      <p>{outcome(why)}</p>
      <dl class="bars">
        {why.alternatives.map(({ process, barrier, [weighed]: cost }) => (
          <div
            key={process.id}
            class={`bar ${process.id === why.best.id ? "served" : ""} ${barrier ? "barred" : ""}`}
            style={{ "--share": `${(100 * cost) / most}%`, "--tone": colours.get(process.id) }}
          >
            <dt>
              {process.name}
              {barrier && <span class="quiet">{BARRIERS[barrier]}</span>}
            </dt>
            <dd>{euros(cost)}/t</dd>
          </div>
        ))}
      </dl>
      <p class="flips">
        CO₂ costs {euros(why.co2Price)}/t.{" "}
        {flips.every(([, flip]) => !flip) && "No other price would change this choice."}
        {flips.map(
          ([side, flip]) =>
            flip && `${side} ${euros(flip.co2Price)} it would choose ${flip.process.name}. `,
        )}
      </p>
      {decisive.length > 0 && (
        <p class="quiet reinvests">
          Reinvests in
          {decisive.map((year) => (
            <button
              key={year}
              type="button"
              class="link"
              onClick={() => (chosenStep.value = years.indexOf(year))}
            >
              {year}
            </button>
          ))}
        </p>
      )}
    </>
  );
}

/** Why the selected site's units run what they do, in the year shown. */
export function SiteCard(study: Study) {
  const { sites, units, years, settings } = study.run.model;
  const chosenUnit = useSignal<number | null>(null);
  const site = sites.find(({ id }) => id === selectedSite.value);
  const own = units.filter((unit) => unit.site === site);
  const unit = own.find(({ id }) => id === chosenUnit.value) ?? own.at(0);
  const km = site?.distanceKm[step.value] ?? NaN;
  return (
    <section class={`card site ${site ? "chosen" : ""}`} aria-label="Site">
      <div class="heading">
        <select
          aria-label="Site to explain"
          value={site?.id ?? ""}
          onChange={({ currentTarget: { value } }) =>
            (selectedSite.value = value ? Number(value) : null)
          }
        >
          <option value="">Explain a site…</option>
          {sites.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
        {site && (
          <button type="button" aria-label="Close" onClick={() => (selectedSite.value = null)}>
            ×
          </button>
        )}
      </div>
      {own.length > 1 && (
        <div class="segments" role="group" aria-label="Unit">
          {own.map(({ id }) => (
            <button
              key={id}
              type="button"
              aria-pressed={id === unit?.id}
              onClick={() => (chosenUnit.value = id)}
            >
              Unit {id}
            </button>
          ))}
        </div>
      )}
      {unit && (
        <>
          <p class="quiet">
            {years[step.value]} · {quantity(unit.tonsPerYear)} t/year
            {settings.pipelines &&
              ` · ${Number.isNaN(km) ? "no pipeline" : `${Math.round(km)} km to a pipeline`}`}
          </p>
          <Choice {...study} unit={unit} />
        </>
      )}
    </section>
  );
}
