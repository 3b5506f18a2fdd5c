import { useEffect, useState } from "preact/hooks";
import { service } from "../state/service.js";

export const worker = service<typeof import("./service.js")>("explore");

/**
 * The worker's answer, asked for again when `inputs` change. The last answer stays until the next
 * comes. A call fails only when its worker has gone, and then a new plan or a notice follows.
 */
export function useAnswer<T>(ask: () => Promise<T>, inputs: readonly unknown[]): T | undefined {
  const [answer, setAnswer] = useState<T>();
  useEffect(() => {
    let wanted = true;
    ask().then(
      (value) => wanted && setAnswer(value),
      () => {},
    );
    return () => void (wanted = false);
  }, inputs);
  return answer;
}
