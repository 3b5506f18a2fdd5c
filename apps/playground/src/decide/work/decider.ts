import { InputError } from "@ism/core";
import { boundsOf } from "@ism/geo";
import { compareRuns, noRegretTable, runScenario, sweep } from "@ism/scenario";
import type { Comparison, Model, Run, Sweep } from "@ism/scenario";
import type { OptimiseOptions } from "@ism/scenario/optimise";
// oxlint-disable-next-line import/default -- Vite gives the URL as the default export.
import workerUrl from "@ism/scenario/sweep-worker?worker&url";
import { loadProject } from "../../engine/load.js";
import { entityNameIn } from "../../engine/names.js";
import type { Progress, Project } from "../../engine/protocol.js";
import { narrowed } from "../optimise/scope.js";
import type { Scope } from "../optimise/scope.js";
import { sweepWorkers } from "../sweep/pace.js";
import { comparedOf, editsBetween, groundOf, sweptOf } from "./digest.js";
import type { Numbered, Optimised, Swept, Versions } from "./protocol.js";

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

/** Works out one decision at a time, and keeps it to answer questions about it. */
export class Decider {
  #sides: readonly Side[] = [];
  #swept: Sweep | undefined;
  #nameOf: (row: number) => string = () => "";

  /** The ground is left out if it is that of the last comparison. */
  async compare(
    a: Numbered,
    b: Numbered,
    onProgress: OnProgress,
  ): Promise<Omit<Versions, "ground"> & Partial<Versions>> {
    const before = this.#sides;
    const sides: Side[] = [];
    for (const project of [a, b]) {
      const alike = [...sides, ...before.toReversed()].filter(
        (side) => side.project.filesId === project.filesId,
      );
      const run =
        alike.find((side) => side.project.text === project.text)?.run ??
        runScenario(await load(project, onProgress, alike.at(0)?.run.model));
      sides.push({ project, run });
    }
    const [runA, runB] = sides.map(({ run }) => run);
    const names = { a: "the pinned scenario", b: "the present one" };
    const data = a.filesId === b.filesId ? [] : [{ label: "Data files", change: "changed" }];
    const comparison = compareRuns(runA, runB, { names });
    const isSameGround = sides.every(
      ({ run }, i) => run.model.entities === before[i]?.run.model.entities,
    );
    this.#sides = sides;
    return {
      ...this.#keep(comparison),
      ground: isSameGround ? undefined : groundOf(comparison),
      edits: [...editsBetween(runA, runB), ...data],
    };
  }

  async sweep(project: Project, runs: number, onProgress: OnProgress): Promise<Swept> {
    const [model, { workerPool }] = await Promise.all([
      load(project, onProgress),
      import("@ism/scenario/pool"),
    ]);
    const pool = workerPool({ workers: sweepWorkers(), workerUrl });
    this.#swept = await sweep(model, { runs, pool, onProgress });
    this.#nameOf = (row) => entityNameIn(model.entities, row);
    return sweptOf(this.#swept);
  }

  async optimise(
    project: Project,
    goal: OptimiseOptions,
    scope: Scope,
    onProgress: OnProgress,
  ): Promise<Optimised> {
    const { optimise } = await import("@ism/scenario/optimise");
    const whole = await load(project, onProgress);
    const isPart = scope.steps !== undefined || scope.area !== undefined;
    const text = isPart && JSON.stringify(narrowed(whole, scope));
    const model = text ? await load({ ...project, text }, onProgress, whole) : whole;
    onProgress({ task: "Listing the choices", done: 0, total: 0 });
    const best = await optimise(model, { ...goal, onProgress }).catch((error: unknown) => {
      // The lines of the part are not those of the user's file.
      throw isPart && error instanceof InputError ? new InputError(error.problem) : error;
    });
    const comparison = compareRuns(best.byPriority, best, {
      names: { a: "the ranked plan", b: "the best" },
    });
    const { objective, bound, gap, shadowPrices, warnings } = best.summary;
    const ground = groundOf(comparison);
    const { area = -1 } = scope;
    const bounds = area < 0 ? null : boundsOf([whole.areas!.geometries[area]]);
    return {
      ...this.#keep(comparison),
      ground: { ...ground, bounds: bounds ?? ground.bounds },
      where: whole.areas?.names[area],
      objective,
      bound,
      gap,
      shadowPrices,
      warnings,
    };
  }

  /** Of a row of the last decision. */
  entityName(row: number): string {
    return this.#nameOf(row);
  }

  /** What `ism sweep` writes as `entities.csv`. */
  async sharesCsv(): Promise<Blob> {
    const { writeCsv } = await import("@ism/io");
    return new Blob([...writeCsv(noRegretTable(this.#swept!))]);
  }

  #keep(comparison: Comparison) {
    // A's entities come first, and keep their rows.
    const { entities } = comparison.a.run.model;
    this.#nameOf = (row) =>
      row < entities.count ? entityNameIn(entities, row) : comparison.entities.id(row);
    return comparedOf(comparison);
  }
}
