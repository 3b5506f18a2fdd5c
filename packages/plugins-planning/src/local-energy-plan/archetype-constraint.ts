import { InputError } from "@ism/core";
import {
  checkOptions,
  definePlugin,
  field,
  isMarked,
  textField,
  toText,
} from "@ism/core/plugin-kit";
import type { Constraint } from "@ism/core/plugin-kit";

/** A rule matches if every condition that it gives holds. An empty list is no condition. */
export interface ArchetypeRule {
  readonly archetypes?: readonly string[];
  readonly interventionTypes?: readonly string[];
  readonly listed?: boolean;
  readonly inConservationArea?: boolean;
  readonly allow: boolean;
}

const RULE_KEYS = ["archetypes", "interventionTypes", "listed", "inConservationArea", "allow"];

/** `undefined` for text that says neither yes nor no, so that it matches neither. */
function yesOrNo(text = ""): boolean | undefined {
  if (/^(true|1|y|yes)$/i.test(text)) return true;
  return /^(false|0|n|no)$/i.test(text) ? false : undefined;
}

const among = (value: string | undefined, list: readonly string[] | undefined) =>
  !list?.length || [list].flat().some((each) => toText(each) === value);

/** Admits or rejects by the first rule that matches the building and the measure. */
export const createArchetypeConstraintPlugin = definePlugin(
  "laep-archetype-constraint",
  {
    archetypeField: "buildingArchetype",
    interventionField: "interventionType",
    listedField: "listedStatus",
    conservationField: "inConservationArea",
    rules: [] as readonly ArchetypeRule[],
    /** The answer if no rule matches. */
    defaultAllow: true,
  },
  (options): { constraint: Constraint } => {
    options.rules.forEach((rule, index) => {
      checkOptions(`Rule ${index + 1}`, rule, [...RULE_KEYS, "name", "description"]);
      if (typeof rule.allow !== "boolean") {
        throw new InputError(`Rule ${index + 1} needs "allow" to be true or false.`);
      }
    });
    return {
      constraint(entity) {
        const archetype = textField(entity, options.archetypeField);
        const measure = textField(entity, options.interventionField);
        const listed = isMarked(field(entity, options.listedField));
        const conserved = yesOrNo(textField(entity, options.conservationField));
        const match = options.rules.find(
          (rule) =>
            among(archetype, rule.archetypes) &&
            among(measure, rule.interventionTypes) &&
            (rule.listed ?? listed) === listed &&
            (rule.inConservationArea ?? conserved) === conserved,
        );
        return match?.allow ?? options.defaultAllow;
      },
    };
  },
);
