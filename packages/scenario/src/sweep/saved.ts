import { InputError } from "@ism/core";
import type { ParameterChanges } from "../expression/parameters.js";
import type { Design } from "./design.js";
import { Digest } from "./fingerprint.js";
import type { Fingerprint } from "./fingerprint.js";
import type { TallyState } from "./tally.js";

/** The format and its version. A digest of the rest follows it, and then a line of JSON. */
const MAGIC = "ISM sweep 1\n";
const HEADER_START = MAGIC.length + 16;

/** One of `count` parts of a sweep. `index` is from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** A checkpoint or a shard, with a name for messages. */
export interface SavedSweep {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Which sweep some runs belong to. */
export interface Identity extends Fingerprint {
  readonly settings: Design["settings"];
  readonly shard: Shard;
  readonly set: ParameterChanges;
  readonly origin?: string;
}

export function encodeSweep(identity: Identity, { arrays, ...rest }: TallyState): Uint8Array {
  const lengths = Object.entries(arrays).map(([name, values]) => [name, values.length]);
  const header = new TextEncoder().encode(`${JSON.stringify({ identity, ...rest, lengths })}\n`);
  const size = Object.values(arrays).reduce((total, values) => total + values.byteLength, 0);
  const bytes = new Uint8Array(HEADER_START + header.length + size);
  bytes.set(header, HEADER_START);
  let at = HEADER_START + header.length;
  for (const values of Object.values(arrays)) {
    bytes.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), at);
    at += values.byteLength;
  }
  new TextEncoder().encodeInto(MAGIC + digestOf(bytes), bytes);
  return bytes;
}

const digestOf = (bytes: Uint8Array) => String(new Digest().words(bytes.subarray(HEADER_START)));

export function decodeSweep({ name, bytes }: SavedSweep): TallyState & { identity: Identity } {
  const text = (start: number, end: number) => new TextDecoder().decode(bytes.subarray(start, end));
  if (text(0, MAGIC.length) !== MAGIC) {
    throw new InputError("This is not part of a sweep from this release of ISM.", { file: name });
  }
  if (text(MAGIC.length, HEADER_START) !== digestOf(bytes)) {
    throw new InputError("This is damaged or cut short. Copy it again, or delete it and rerun.", {
      file: name,
    });
  }
  let at = bytes.indexOf(10, HEADER_START) + 1;
  const { lengths, ...rest } = JSON.parse(text(HEADER_START, at));
  const arrays = (lengths as [string, number][]).map(([key, length]) => {
    const copy = new Uint8Array(bytes.subarray(at, (at += 8 * length)));
    return [key, new Float64Array(copy.buffer)];
  });
  return { ...rest, arrays: Object.fromEntries(arrays) };
}

/** How `found` differs from `wanted`, in words that follow "comes from"; nothing if it does not. */
export function mismatch(found: Identity, wanted: Identity): string | undefined {
  const [a, b] = [found.settings, wanted.settings];
  if (a.seed !== b.seed) return `another seed (${a.seed}, not ${b.seed})`;
  if (found.scenario !== wanted.scenario) return "another scenario, or another version of it";
  if (found.parameters !== wanted.parameters) return "a sweep with other parameters set";
  if (found.data !== wanted.data) return "other data: a file that the scenario reads has changed";
  if (a.runs !== b.runs) return `another number of runs (${a.runs ?? 0}, not ${b.runs ?? 0})`;
  if (JSON.stringify(a.grid) !== JSON.stringify(b.grid)) return "another grid";
  if (a.sobol !== b.sobol) return `a sweep ${a.sobol ? "with" : "without"} Sobol indices`;
  const [parts, expected] = [found.shard.count, wanted.shard.count];
  return parts === expected ? undefined : `a sweep split in ${parts}, not ${expected}`;
}
