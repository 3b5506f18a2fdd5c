import { batch, signal } from "@preact/signals";
import type { Study } from "../../engine/protocol.js";
import { Choice } from "../figures/Choice.js";
import type { Scope } from "./scope.js";

/** By label and by name, so that they lapse when other data is opened. */
const chosenEnd = signal("");
const chosenArea = signal("");

const areaKey = (name: string, area: number) => `${area} ${name}`;

export function scopeIn({ steps, areas }: Study): Scope {
  const count = steps.slice(0, -1).indexOf(chosenEnd.value) + 1;
  const area = areas?.names.findIndex((name, i) => areaKey(name, i) === chosenArea.value) ?? -1;
  return { steps: count > 0 ? count : undefined, area: area < 0 ? undefined : area };
}

export function chooseScope({ steps, areas }: Study, { steps: count, area }: Scope): void {
  batch(() => {
    chosenEnd.value = count === undefined ? "" : steps[count - 1];
    chosenArea.value = area === undefined ? "" : areaKey(areas!.names[area], area);
  });
}

/** Which part of the plan to search. */
export function ScopeChoices({ study }: { study: Study }) {
  const { steps, areas } = study;
  const scope = scopeIn(study);
  const inhabited = (areas?.names ?? [])
    .map((name, area) => [areaKey(name, area), name] as const)
    .filter((_, area) => areas!.entityCounts[area] > 0)
    .sort(([, a], [, b]) => a.localeCompare(b, "en", { numeric: true }));
  return (
    <>
      {steps.length > 1 && (
        <Choice
          label="Up to"
          options={steps.map((step, i) =>
            i < steps.length - 1 ? [step, step] : ["", `${step}, the end`],
          )}
          value={scope.steps === undefined ? "" : chosenEnd.value}
          onChange={(step) => (chosenEnd.value = step)}
        />
      )}
      {inhabited.length > 1 && (
        <Choice
          label="Where"
          options={[["", "Everywhere"], ...inhabited]}
          value={scope.area === undefined ? "" : chosenArea.value}
          onChange={(key) => (chosenArea.value = key)}
        />
      )}
      {scope.area !== undefined && (
        <p class="quiet">
          In both plans, this area has any limit that it shares with others all to itself.
        </p>
      )}
    </>
  );
}
