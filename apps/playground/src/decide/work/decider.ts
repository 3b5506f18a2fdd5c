import { InputError } from "@ism/core";
import { differenceMapSvg, noRegretMapSvg } from "@ism/report";
import { compareRuns, runScenario, sweep } from "@ism/scenario";
import type { Comparison, Model, Run, SweepPool } from "@ism/scenario";
import type { OptimiseOptions } from "@ism/scenario/optimise";
// oxlint-disable-next-line import/default -- Vite gives the URL as the default export.
import workerUrl from "@ism/scenario/sweep-worker?worker&url";
import { loadProject } from "../../engine/load.js";
import type { Progress, Project } from "../../engine/protocol.js";
import { comparedOf, editsBetween, sweptOf } from "./digest.js";
import type { Numbered, Optimised, Swept, Versions } from "./protocol.js";

/** Each holds a copy of the table. */
const MOST_SWEEP_WORKERS = 4;

type OnProgress = (progress: Progress) => void;

interface Side {
  readonly project: Numbered;
  readonly run: Run;
}

async function load(project: Project, onProgress: OnProgress, reuse?: Model): Promise<Model> {
  const model = await loadProject(project, { onProgress, reuse });
  if (!Array.isArray(model)) return model;
  throw new InputError(`The scenario needs ${model.join(", ")}. Drop what is missing on the page.`);
}

/** One core is left for the page and its sliders. */
async function sweepPool(): Promise<SweepPool> {
  const { workerPool } = await import("@ism/scenario/pool");
  const workers = Math.max(1, Math.min(MOST_SWEEP_WORKERS, navigator.hardwareConcurrency - 1));
  return workerPool({ workers, workerUrl });
}

/** Works out one decision at a time, and keeps it so that its maps can be drawn when asked for. */
export class Decider {
  #sides: readonly Side[] = [];
  #draw: (choice?: string) => string | null = () => null;

  async compare(a: Numbered, b: Numbered, onProgress: OnProgress): Promise<Versions> {
    const sides: Side[] = [];
    for (const project of [a, b]) {
      const alike = [...sides, ...this.#sides.toReversed()].filter(
        (side) => side.project.filesId === project.filesId,
      );
      const run =
        alike.find((side) => side.project.text === project.text)?.run ??
        runScenario(await load(project, onProgress, alike.at(0)?.run.model));
      sides.push({ project, run });
    }
    this.#sides = sides;
    const [runA, runB] = sides.map(({ run }) => run);
    const names = { a: "the pinned scenario", b: "the present one" };
    const data = a.filesId === b.filesId ? [] : [{ label: "Data files", change: "changed" }];
    return {
      ...this.#keep(compareRuns(runA, runB, { names })),
      edits: [...editsBetween(runA, runB), ...data],
    };
  }

  async sweep(project: Project, runs: number, onProgress: OnProgress): Promise<Swept> {
    const [model, pool] = await Promise.all([load(project, onProgress), sweepPool()]);
    const swept = await sweep(model, { runs, pool, onProgress });
    this.#draw = (intervention) => noRegretMapSvg(swept, { intervention });
    return sweptOf(swept);
  }

  async optimise(
    project: Project,
    goal: OptimiseOptions,
    onProgress: OnProgress,
  ): Promise<Optimised> {
    const { optimise } = await import("@ism/scenario/optimise");
    const best = await optimise(await load(project, onProgress), { ...goal, onProgress });
    const names = { a: "the ranked plan", b: "the best" };
    const { objective, bound, gap, shadowPrices, warnings } = best.summary;
    const compared = this.#keep(compareRuns(best.byPriority, best, { names }));
    return { ...compared, objective, bound, gap, shadowPrices, warnings };
  }

  /** The last decision's map as SVG: of an outcome, or for a sweep of an intervention. */
  map(choice?: string): string | null {
    return this.#draw(choice);
  }

  #keep(comparison: Comparison) {
    this.#draw = (outcome) => differenceMapSvg(comparison, { outcome });
    return comparedOf(comparison);
  }
}
