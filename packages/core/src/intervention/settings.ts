import { InputError } from "../errors.js";
import { shown } from "../values/read.js";
import type { InterventionSettings } from "./types.js";

const nothing = () => undefined;

export const DEFAULTS: Readonly<InterventionSettings> = {
  description: "",
  facet: { getRowCount: () => 0, getRow: nothing, colNames: [] },
  startYear: null,
  endYear: null,
  timestep: "year",
  startMonth: 1,
  endMonth: 12,
  steps: null,
  // A later stage's rows add fields, but must not undo what an earlier stage did.
  setupEntity: (row, existing) => ({ ...row, ...existing }),
  filter: () => true,
  prioritise: () => 0,
  score: null,
  transform: () => ({}),
  upgradeChain: null,
  init: nothing,
  finalise: nothing,
  initYear: nothing,
  finaliseYear: nothing,
  propertySpec: () => ({}),
  once: false,
  seed: null,
  onError: "throw",
};

const CHOICES = { timestep: ["year", "month"], onError: ["throw", "log"], once: [true, false] };

/** An intervention's settings as they stand, so that a run does not see later changes. */
export function currentSettings(intervention: object): InterventionSettings {
  const given = intervention as Record<string, unknown>;
  const settings = Object.fromEntries(
    Object.entries(DEFAULTS).map(([key, value]) => [key, given[key] ?? value]),
  );
  for (const [key, choices] of Object.entries<unknown[]>(CHOICES)) {
    if (choices.includes(settings[key])) continue;
    const remedy = `Use ${choices.map(shown).join(" or ")}.`;
    throw new InputError(`The option "${key}" is ${shown(settings[key])}. ${remedy}`);
  }
  return settings as unknown as InterventionSettings;
}
