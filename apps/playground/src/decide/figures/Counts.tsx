import type { ComponentProps } from "preact";
import { Bar } from "../../panels/Bar.js";
import { exactNumber } from "../../words.js";

type Part = readonly [label: string, count: number, tone: ComponentProps<typeof Bar>["tone"]];

/** How all the places divide. */
export function Counts({ parts }: { parts: readonly Part[] }) {
  const all = parts.reduce((sum, [, count]) => sum + count, 0);
  return (
    <dl class="bars">
      {parts.map(([label, count, tone]) => (
        <Bar key={label} {...{ label, tone }} value={exactNumber(count)} share={count / all} />
      ))}
    </dl>
  );
}
