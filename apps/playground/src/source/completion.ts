import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { partialName } from "../rules/edits/formula.js";
import { namesIn } from "../rules/edits/names.js";
import { matching, wordsFor } from "../rules/vocabulary.js";
import { plan } from "../state/plan.js";
import { draft } from "../state/project.js";
import { service } from "../state/service.js";
import { contextAt } from "./context.js";

interface Schema {
  readonly description?: string;
  readonly properties?: Record<string, Schema>;
  readonly additionalProperties?: Schema | false;
  readonly items?: Schema;
}

let schema: Schema | undefined;
let lastDraft: unknown;

async function keysUnder(path: readonly string[]): Promise<Completion[]> {
  if (plan.value)
    schema ??= await service<typeof import("./service.js")>("source")
      .schema()
      .catch(() => undefined);
  let part = schema;
  for (const key of path) {
    part = part?.properties?.[key] ?? (part?.additionalProperties || undefined);
    part = part?.items ?? part;
  }
  return Object.entries(part?.properties ?? {}).map(([label, { description }]) => ({
    label,
    apply: `${label}: `,
    detail: description,
  }));
}

const FORMULA =
  /^(columns\/.+|interventions\/(filter|priority|(uses|outcomes|set)\/.+)|limits\/.+\/(amount|nearest|where)|entities\/where)$/;

/** Keys where a key goes, and columns, parameters and functions in a formula. */
export async function complete({
  state,
  pos,
  explicit,
}: CompletionContext): Promise<CompletionResult | null> {
  const context = contextAt(state.sliceDoc(0, pos));
  const part = context && partialName(context.typed);
  if (!context || part === null || !(part || explicit)) return null;
  const { path, isKey } = context;
  const place = path.join("/");
  const from = pos - part.length;
  const data = (lastDraft = draft.value ?? lastDraft);

  if (/^interventions\/(requires|excludes)$/.test(place))
    return { from, options: namesIn(data, "interventions").map((label) => ({ label })) };
  if (isKey && place === "interventions/uses")
    return {
      from,
      options: namesIn(data, "limits").map((label) => ({ label, apply: `${label}: ` })),
    };
  if (isKey) return { from, options: await keysUnder(path) };
  if (!FORMULA.test(place)) return null;
  const words = matching(wordsFor(path[0] === "limits" ? path[1] : undefined), part);
  // Enter after a whole name should start a new line.
  if (!explicit && words.some(({ insert }) => insert === part)) return null;
  const options = words.map(({ label, insert, detail }) => ({ label, apply: insert, detail }));
  return { from, options, filter: false };
}
