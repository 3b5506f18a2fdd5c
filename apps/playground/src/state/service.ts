import type { ServiceContext } from "../engine/engine.js";
import type { Progress } from "../engine/protocol.js";
import { planEngine } from "./plan.js";

type Calls<Module> = {
  [Name in keyof Module]: Module[Name] extends (
    context: ServiceContext,
    ...args: infer Args
  ) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

/**
 * Calls the functions of `src/<feature>/service.ts` in the worker that holds the plan. A call rejects
 * with the function's own error, or if that worker has been closed.
 * @example await service<typeof import("./service.js")>("why").explainRow(row)
 */
export function service<Module>(
  feature: string,
  onProgress?: (progress: Progress) => void,
): Calls<Module> {
  const call =
    (name: string) =>
    async (...args: unknown[]) =>
      planEngine().serve(feature, name, args, onProgress);
  return new Proxy({}, { get: (_, name: string) => call(name) }) as Calls<Module>;
}
