type Job = () => void;

/** Far more rounds than listeners that agree with each other ever need. */
const MAX_ROUNDS = 1000;

let phase: "idle" | "changing" | "announcing" = "idle";
const announcements: Job[] = [];
const waiting: Job[] = [];

/**
 * Runs a change. Listeners hear of it only when every linked display has it, and a change that a
 * listener makes waits until all the others have heard. One listener's error stops no other.
 */
export function transact(change: Job): void {
  if (phase === "changing") return change();
  if (phase === "announcing") return void waiting.push(change);
  const errors: unknown[] = [];
  const attempt = (job: Job) => {
    try {
      job();
    } catch (error) {
      errors.push(error);
    }
  };
  waiting.push(change);
  for (let round = 0; waiting.length > 0 && round < MAX_ROUNDS; round++) {
    for (const job of waiting.splice(0)) {
      phase = "changing";
      attempt(job);
      phase = "announcing";
      for (let i = 0; i < announcements.length; i++) attempt(announcements[i]);
      announcements.length = 0;
    }
  }
  phase = "idle";
  if (waiting.splice(0).length > 0) {
    throw new Error("Listeners keep undoing each other's changes. Make one of them stop.");
  }
  if (errors.length > 0) throw errors[0];
}

/** Runs a change at once, even inside a listener, because the caller needs what it makes. */
export function immediately(change: Job): void {
  if (phase !== "announcing") return transact(change);
  phase = "changing";
  try {
    change();
  } finally {
    phase = "announcing";
  }
}

/** Tells listeners, once the change under way is complete. */
export function announce(job: Job): void {
  if (phase === "idle") transact(() => announcements.push(job));
  else announcements.push(job);
}
