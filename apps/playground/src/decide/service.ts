import { runScenario } from "@ism/scenario";
import type { ServiceContext } from "../engine/engine.js";
import { numbersIn } from "./sweep/ranges.js";

/** Times one run as a sweep would make it: with new values, so that it can reuse no more than a sweep can. */
export function secondsPerRun({ model, run }: ServiceContext): number {
  const changes = Object.keys(model.file.definition.uncertain ?? {})
    .filter((name) => !model.fixedParameters.has(name))
    .flatMap((name) =>
      numbersIn(run.parameters.get(name)!)
        .slice(0, 1)
        .map((value) => [name, value + 1e-9 * (Math.abs(value) || 1)] as const),
    );
  const start = performance.now();
  runScenario(model, { set: Object.fromEntries(changes) });
  return (performance.now() - start) / 1000;
}
