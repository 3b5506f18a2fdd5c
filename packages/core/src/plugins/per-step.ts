import type { PluginContext } from "../intervention/types.js";

/**
 * Does `work` on a subject once in each step of a run, rather than once for each entity. It is done
 * again if `version` changes, and every time outside a run.
 */
export function oncePerStep<Subject extends object, Result>(
  work: (subject: Subject, context: PluginContext) => Result,
): (subject: Subject, context: PluginContext, version?: unknown) => Result {
  type Done = { context: object; stepIndex: number; version: unknown; result: Result };
  const done = new WeakMap<Subject, Done>();
  return (subject, context, version) => {
    const { stepIndex } = context;
    if (stepIndex === undefined) return work(subject, context);
    const last = done.get(subject);
    if (last?.context === context && last.stepIndex === stepIndex && last.version === version) {
      return last.result;
    }
    const result = work(subject, context);
    done.set(subject, { context, stepIndex, version, result });
    return result;
  };
}
