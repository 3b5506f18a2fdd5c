import { useEffect, useRef, useState } from "preact/hooks";

export interface Answer<T> {
  /** The latest to arrive. It stays while the next is worked out, so that nothing flickers. */
  readonly value?: T;
  readonly error?: string;
  readonly isStale: boolean;
}

/** Asks a worker again whenever `inputs` change: one question at a time, and only the newest. */
export function useAnswer<T>(ask: () => Promise<T>, inputs: readonly unknown[]): Answer<T> {
  const [last, setLast] = useState<{ value?: T; error?: string; inputs?: readonly unknown[] }>({});
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    let isWanted = true;
    queue.current = queue.current.then(async () => {
      if (!isWanted) return;
      try {
        // Even if it is no longer wanted: during a long drag or scroll, none would be.
        setLast({ value: await ask(), inputs });
      } catch (error) {
        // A worker is closed only when another is to follow.
        const { name, message } = error as Error;
        if (isWanted && name !== "AbortError") setLast({ error: message, inputs });
      }
    });
    return () => void (isWanted = false);
    // oxlint-disable-next-line exhaustive-deps -- the caller lists what `ask` depends on
  }, inputs);
  return { ...last, isStale: !inputs.every((input, i) => input === last.inputs?.[i]) };
}
