import { useEffect, useRef } from "preact/hooks";
import { plan } from "../state/plan.js";
import { focusedRow } from "../state/selection.js";
import { Chart } from "./Chart.js";
import { Search } from "./Search.js";
import { Story } from "./Story.js";
import "./why.css";

export function Panel() {
  const row = focusedRow.value;
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => {
    panel.current?.closest(".side")?.scrollTo(0, 0);
  }, [row]);
  if (!plan.value)
    return <p class="panel quiet">There is no result yet. Open your files to make a plan.</p>;
  return (
    <div class="why" ref={panel}>
      <Search />
      {row === null ? (
        <p class="panel quiet">
          Click a place on the map or in the table, or find it above, to see what it got and when,
          or what refused it.
        </p>
      ) : (
        <Story row={row} />
      )}
      <Chart {...plan.value} />
    </div>
  );
}
