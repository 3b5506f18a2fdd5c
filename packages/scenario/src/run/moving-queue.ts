import { rankByScore } from "@ism/core";
import type { Formula } from "../expression/formula.js";
import { CHUNK, chunks } from "../expression/program.js";
import { shortlist } from "./queue.js";
import type { Queue } from "./queue.js";
import { Screen, Verdict } from "./screen.js";
import type { ScreenContext } from "./screen.js";

const SAMPLES = 512;

/**
 * The queue for a priority that changes. Each step it sorts only the best few; once they are
 * served, most of the rest can no longer fit, and are dropped without being sorted.
 */
export class MovingQueue implements Queue {
  readonly screen: Screen;
  readonly #scorer: Screen;
  readonly #context: ScreenContext;
  /** The rows that may yet be eligible in some step. */
  #live: Int32Array;
  // The rows still waiting in this step, in row order, with their priorities.
  readonly #rows: Int32Array;
  readonly #scores: Float64Array;
  #waiting = 0;
  /** Whether some waiting row would free room, so that a use which does not fit now may later. */
  #frees = false;

  constructor(context: ScreenContext, priority: Formula) {
    this.#context = context;
    const [candidates, shortlisted] = shortlist(context);
    this.screen = new Screen(shortlisted);
    this.#scorer = new Screen(shortlisted, [priority]);
    this.#live = candidates;
    this.#rows = new Int32Array(this.#live.length);
    this.#scores = new Float64Array(this.#live.length);
  }

  *chunks(skippable: number): Generator<Int32Array> {
    this.#gather();
    const prunes = skippable > 0 && !this.#frees;
    for (let size = Math.max(CHUNK, this.#waiting >> 4); this.#waiting > 0; size *= 2) {
      for (const rows of chunks(this.#takeBest(prunes ? size : Infinity))) {
        this.screen.run(rows);
        yield rows;
      }
      this.#dropRefused(skippable);
    }
  }

  #gather(): void {
    this.#waiting = 0;
    this.#frees = false;
    let live = 0;
    for (const rows of chunks(this.#live)) live = this.#gatherChunk(rows, live);
    this.#live = this.#live.subarray(0, live);
  }

  #gatherChunk(rows: Int32Array, live: number): number {
    const scorer = this.#scorer;
    const verdicts = scorer.run(rows);
    const [scores] = scorer.extra;
    for (let i = 0; i < rows.length; i++) {
      if (verdicts[i] === Verdict.eligible) {
        this.#rows[this.#waiting] = rows[i];
        this.#scores[this.#waiting++] = scores[i];
      } else if (scorer.isFinal(verdicts[i])) continue;
      this.#live[live++] = rows[i];
    }
    for (const uses of scorer.uses) {
      for (let i = 0; i < rows.length; i++) if (uses[i] < 0) this.#frees = true;
    }
    return live;
  }

  /** Removes about `size` of the best waiting rows, with all their ties, and ranks them. */
  #takeBest(size: number): Int32Array {
    const [rows, scores, waiting] = [this.#rows, this.#scores, this.#waiting];
    const threshold = waiting > 2 * size ? this.#scoreAtShare(size / waiting) : NaN;
    const takesAll = Number.isNaN(threshold);
    let count = 0;
    for (let i = 0; i < waiting; i++) if (takesAll || scores[i] >= threshold) count++;

    const bestRows = new Int32Array(count);
    const bestScores = new Float64Array(count);
    for (let i = 0, taken = 0, left = 0; i < waiting; i++) {
      if (takesAll || scores[i] >= threshold) {
        bestRows[taken] = rows[i];
        bestScores[taken++] = scores[i];
      } else {
        rows[left] = rows[i];
        scores[left++] = scores[i];
      }
    }
    this.#waiting -= count;
    const order = rankByScore(bestScores);
    for (let i = 0; i < count; i++) order[i] = bestRows[order[i]];
    return order;
  }

  /** A waiting row's score that about `share` of the others reach. A poor guess only costs time. */
  #scoreAtShare(share: number): number {
    const stride = this.#waiting / SAMPLES;
    const sample = new Float64Array(SAMPLES).map((_, i) => this.#scores[Math.floor(i * stride)]);
    return sample[rankByScore(sample)[Math.floor(share * SAMPLES)]];
  }

  #dropRefused(skippable: number): void {
    const all = this.#rows.subarray(0, this.#waiting);
    this.#waiting = 0;
    for (let start = 0; start < all.length; start += CHUNK) {
      this.#keepFitting(all.subarray(start, start + CHUNK), start, skippable);
    }
  }

  #keepFitting(rows: Int32Array, start: number, skippable: number): void {
    const verdicts = this.screen.run(rows);
    for (let u = 0; u < skippable; u++) {
      const [{ limit }, uses, pots] = [
        this.#context.accounts[u],
        this.screen.uses[u],
        this.screen.pots[u],
      ];
      for (let i = 0; i < rows.length; i++) {
        if (!limit.fits(pots[i] | 0, uses[i])) verdicts[i] = Verdict.limit;
      }
    }
    for (let i = 0; i < rows.length; i++) {
      if (verdicts[i] !== Verdict.eligible) continue;
      this.#rows[this.#waiting] = rows[i];
      this.#scores[this.#waiting++] = this.#scores[start + i];
    }
  }
}
