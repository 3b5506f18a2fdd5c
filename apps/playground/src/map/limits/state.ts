// Every pot at every step. It takes a run of its own, so it is fetched only while something shows it.
import { computed, effect, signal } from "@preact/signals";
import { plan } from "../../state/plan.js";
import type { Plan } from "../../state/plan.js";
import { service } from "../../state/service.js";
import type { PlacedLimit } from "./place.js";

interface Fetched {
  readonly of: Plan;
  readonly limits: readonly PlacedLimit[];
  readonly failure?: string;
}

const worker = service<typeof import("../service.js")>("map");
const followers = signal(0);
const fetched = signal<Fetched | null>(null);
let isFetching = false;

/** Null until they have come. They may be an edit behind the plan, but are never of other data. */
export const pots = computed(() => {
  const [then, now] = [fetched.value?.of.study, plan.value?.study];
  const isSameData = then?.points === now?.points && then?.areas === now?.areas;
  return isSameData && fetched.value?.of.project.files === plan.value?.project.files
    ? fetched.value
    : null;
});

export const chosenLimit = signal<string | null>(null);

/** Keeps `pots` up to date until the function that it returns is called. */
export function followPots(): () => void {
  followers.value = followers.peek() + 1;
  return () => void (followers.value = followers.peek() - 1);
}

/** One at a time, each of the newest plan, so that a drag builds no queue. */
async function fetchPots(): Promise<void> {
  const of = plan.peek()!;
  const found = await worker.limits().then(
    (limits) => ({ of, limits }),
    ({ message }: Error) => ({ of, limits: [], failure: message }),
  );
  isFetching = false;
  fetched.value = found;
}

effect(() => {
  const isBehind = plan.value !== null && fetched.value?.of !== plan.value;
  if (followers.value === 0 || !isBehind || isFetching) return;
  isFetching = true;
  // The plan's worker is put in place just after the plan.
  queueMicrotask(() => void fetchPots());
});
