import type { Model } from "../model/model.js";
import type { BatchResult } from "./batch.js";
import { Cells } from "./cells.js";
import { Sketch } from "./sketch.js";

/** A tally as plain data. */
export interface TallyState {
  readonly errors: [run: number, message: string][];
  readonly warnings: [text: string, runs: number][];
  /** `runs` lists those that succeeded, and `totals` their totals; see `Tally` for the rest. */
  readonly arrays: Record<"runs" | "totals" | "chosen" | "sketches", Float64Array>;
}

/** All that is kept of a sweep's runs. It comes out the same in whatever order they are added. */
export class Tally {
  readonly cells: Cells;
  /** 1 for each run that has been made, whether or not it failed. */
  readonly done: Uint8Array;
  /** At `run * measures + measure`; `NaN` for a run that has no result. */
  readonly totals: Float64Array;
  /** How many runs chose each entity: for each intervention in turn, then for any. */
  readonly chosen: Float64Array;
  /** Of each cell's values other than zero; none for a cell that has only been zero. */
  readonly sketches: (Sketch | undefined)[];
  readonly errors = new Map<number, string>();
  readonly warnings = new Map<string, number>();

  constructor(model: Model, runs: number) {
    this.cells = new Cells(model);
    this.done = new Uint8Array(runs);
    this.totals = new Float64Array(runs * this.cells.measures.length).fill(NaN);
    this.chosen = new Float64Array((model.interventions.length + 1) * model.entities.count);
    this.sketches = Array.from({ length: this.cells.count });
  }

  add({ records, cells, chosen }: BatchResult): void {
    for (const { run, totals, error, warnings } of records) {
      if (totals) this.#succeed(run, totals);
      else this.#fail(run, error!);
      for (const warning of warnings) this.#warn(warning, 1);
    }
    for (let i = 0; i < chosen.length; i++) this.chosen[i] += chosen[i];
    const { count } = this.cells;
    for (let cell = 0; cell < count; cell++) {
      for (let at = cell; at < cells.length; at += count) {
        if (cells[at]) this.#sketch(cell).add(cells[at]);
      }
    }
  }

  /** The runs that have a result, in order. */
  succeeded(): number[] {
    const runs: number[] = [];
    this.done.forEach((done, run) => done && !this.errors.has(run) && runs.push(run));
    return runs;
  }

  save(): TallyState {
    const { length } = this.cells.measures;
    const runs = this.succeeded();
    const totals = new Float64Array(runs.length * length);
    runs.forEach((run, i) =>
      totals.set(this.totals.subarray(run * length, (run + 1) * length), i * length),
    );
    const saved = this.sketches.flatMap((sketch, cell) =>
      sketch ? { cell, ...sketch.save() } : [],
    );
    const sketches = new Float64Array(saved.reduce((size, { bins }) => size + 3 + bins.length, 0));
    let at = 0;
    for (const { cell, ignoredBits, bins } of saved) {
      sketches.set([cell, ignoredBits, bins.length], at);
      sketches.set(bins, at + 3);
      at += 3 + bins.length;
    }
    return {
      errors: [...this.errors].sort(([a], [b]) => a - b),
      warnings: this.sortedWarnings(),
      arrays: { runs: Float64Array.from(runs), totals, chosen: this.chosen, sketches },
    };
  }

  /** Adds a saved tally of other runs of the same sweep. */
  absorb({ errors, warnings, arrays: { runs, totals, chosen, sketches } }: TallyState): void {
    const { length } = this.cells.measures;
    runs.forEach((run, i) => this.#succeed(run, totals.subarray(i * length, (i + 1) * length)));
    for (const [run, message] of errors) this.#fail(run, message);
    for (const [text, count] of warnings) this.#warn(text, count);
    for (let i = 0; i < chosen.length; i++) this.chosen[i] += chosen[i];
    for (let at = 0; at < sketches.length; at += 3 + sketches[at + 2]) {
      const bins = sketches.subarray(at + 3, at + 3 + sketches[at + 2]);
      this.#sketch(sketches[at]).absorb(sketches[at + 1], bins);
    }
  }

  sortedWarnings(): TallyState["warnings"] {
    return [...this.warnings].sort(([a], [b]) => (a < b ? -1 : 1));
  }

  #succeed(run: number, totals: ArrayLike<number>): void {
    this.done[run] = 1;
    this.totals.set(totals, run * totals.length);
  }

  #fail(run: number, message: string): void {
    this.done[run] = 1;
    this.errors.set(run, message);
  }

  #warn(text: string, runs: number): void {
    this.warnings.set(text, (this.warnings.get(text) ?? 0) + runs);
  }

  #sketch(cell: number): Sketch {
    return (this.sketches[cell] ??= new Sketch(this.cells.capacity(cell)));
  }
}
