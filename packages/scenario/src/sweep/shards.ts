import { counted, examples, InputError } from "@ism/core";
import type { ParameterChanges } from "../expression/parameters.js";
import type { Model } from "../model/model.js";
import { planDesign } from "./design.js";
import { fingerprintOf } from "./fingerprint.js";
import { finishSweep } from "./results.js";
import type { Sweep } from "./results.js";
import { decodeSweep, mismatch } from "./saved.js";
import type { Identity, SavedSweep, Shard } from "./saved.js";
import { runsOfShard, SweepJob } from "./sweep.js";
import type { SweepOptions } from "./sweep.js";
import { Tally } from "./tally.js";

const MAX_SHARDS = 100_000;

/** Makes every `count`th run of a sweep, and gives the bytes for `mergeShards`. */
export async function sweepShard(
  model: Model,
  { index, count }: Shard,
  options: SweepOptions,
): Promise<Uint8Array> {
  if (![index, count].every(Number.isInteger) || index < 1 || index > count) {
    throw new InputError(`There is no shard ${index}/${count}. Shards go from 1/n to n/n.`);
  }
  if (count > MAX_SHARDS) {
    throw new InputError(`A sweep may have at most ${counted(MAX_SHARDS, "shard")}. Use fewer.`);
  }
  const job = new SweepJob(model, { index, count }, options);
  await job.run();
  return job.save();
}

/** What is needed to load the model that a shard was made from. */
export function describeShard(saved: SavedSweep): Shard & {
  readonly set: ParameterChanges;
  readonly origin: string | undefined;
} {
  const { shard, set, origin } = decodeSweep(saved).identity;
  return { ...shard, set, origin };
}

function begin(model: Model, name: string, identity: Identity) {
  const other = mismatch(identity, { ...identity, ...fingerprintOf(model) });
  if (other) {
    const problem = `This shard does not match ${model.file.name}: it comes from ${other}.`;
    throw new InputError(`${problem} Restore what it was made from, or rerun it.`, { file: name });
  }
  const design = planDesign(model, identity.settings);
  return { name, identity, design, tally: new Tally(model, design.count) };
}

/** Joins all the shards of a sweep, in any order, into what one machine would have given. */
export async function mergeShards(
  model: Model,
  shards: Iterable<SavedSweep> | AsyncIterable<SavedSweep>,
): Promise<Sweep> {
  let first: ReturnType<typeof begin> | undefined;
  const seen = new Map<number, string>();
  for await (const saved of shards) {
    const state = decodeSweep(saved);
    const { shard } = state.identity;
    first ??= begin(model, saved.name, state.identity);
    const fault = (problem: string) =>
      new InputError(`Shard ${shard.index}/${shard.count} ${problem}`, { file: saved.name });

    const other = mismatch(state.identity, first.identity);
    if (other) throw fault(`does not match ${first.name}: it comes from ${other}. Rerun it.`);
    const twin = seen.get(shard.index);
    if (twin !== undefined) throw fault(`was already given, as ${twin}. Leave one out.`);
    const left =
      runsOfShard(first.design, shard).length - state.arrays.runs.length - state.errors.length;
    if (left > 0) throw fault(`has ${counted(left, "run")} to go. Run it again, and it resumes.`);
    seen.set(shard.index, saved.name);
    first.tally.absorb(state);
  }
  if (!first) throw new InputError("There are no shards to merge.");

  const { count } = first.identity.shard;
  const missing = Array.from({ length: count }, (_, i) => i + 1).filter((i) => !seen.has(i));
  if (missing.length > 0) {
    const which = examples(missing.map((index) => `${index}/${count}`));
    throw new InputError(
      `${counted(missing.length, "shard is", "shards are")} missing: ${which}. Merge needs them all.`,
    );
  }
  return finishSweep(model, first.design, first.tally);
}
