import type { PluginContext } from "@ism/core";
import {
  definePlugin,
  entry,
  field,
  isBlank,
  oncePerStep,
  textField,
  toText,
} from "@ism/core/plugin-kit";
import type { Constraint } from "@ism/core/plugin-kit";

const listed = (value: unknown): string[] => [value].flat().flatMap((each) => toText(each) ?? []);

// Searching a long list for every entity would take quadratic time.
const membersOf = oncePerStep((ids: Iterable<unknown>) => new Set(listed([...ids])));

/** Whether a record of completions, as a list, a Set or `{ name: true }`, has `name`. */
function records(record: unknown, name: string, context?: PluginContext): boolean {
  if (typeof record === "string") return record.trim() === name;
  if (!(Array.isArray(record) || record instanceof Set)) return entry(record, name) === true;
  if (!context) return listed([...(record as Iterable<unknown>)]).includes(name);
  return membersOf(record, context, "size" in record ? record.size : record.length).has(name);
}

/** Admits an entity once it has had the interventions it needs. Recording them is up to you. */
export const createSequentialEnablementPlugin = definePlugin(
  "grid-sequential-enablement",
  {
    /** A name, or a list of names. */
    requiredInterventionField: "requiresIntervention",
    completedInterventionsField: "completedInterventions",
    /** For each name: `true` for all entities, a list of ids, or `{ id: true }`. */
    stateCompletionsKey: "completedInterventionsByName",
    /** Failing this, `uprn` and then `id` are tried. */
    entityIdField: "uprn",
    defaultRequiredIntervention: undefined as string | readonly string[] | undefined,
    allowIfNoRequirement: true,
  },
  (options): { constraint: Constraint } => ({
    constraint(entity, context) {
      const own = field(entity, options.requiredInterventionField);
      const needs = listed(isBlank(own) ? options.defaultRequiredIntervention : own);
      if (needs.length === 0) return options.allowIfNoRequirement;
      const id =
        textField(entity, options.entityIdField) ??
        textField(entity, "uprn") ??
        textField(entity, "id");
      return needs.every((name) => {
        if (records(field(entity, options.completedInterventionsField), name)) return true;
        const done = entry(entry(context.state, options.stateCompletionsKey), name);
        return done === true || (id !== undefined && records(done, id, context));
      });
    },
  }),
);
