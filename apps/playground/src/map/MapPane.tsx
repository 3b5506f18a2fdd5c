import { useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { study } from "../state/plan.js";
import { openMap } from "./connect.js";
import { Legend } from "./Legend.js";
import { SelectionChip } from "./SelectionChip.js";
import { drawn, viewStatus } from "./status.js";
import { Tooltip } from "./Tooltip.js";
import { activeView, morphed } from "./views/index.js";

const NO_WEBGL =
  "The map could not be drawn: it needs WebGL 2. Switch that on, or try another browser. The totals and tables still work.";
const NO_LOCATIONS =
  "Nothing here has a location. To see a map, give the entities x and y columns, or add areas to the scenario.";

export function MapPane() {
  const container = useRef<HTMLDivElement>(null);
  const failed = useSignal(false);

  useEffect(() => {
    void openMap(container.current!).catch(() => (failed.value = true));
  }, [failed]);

  const excuse = failed.value ? NO_WEBGL : study.value && !activeView.value && NO_LOCATIONS;
  const waiting = viewStatus.value?.failed === false;
  return (
    <div class="map-pane" data-drawn={drawn.value && !waiting} data-morphed={morphed.value}>
      <div class="map" ref={container} />
      {excuse && <p class="no-map">{excuse}</p>}
      <SelectionChip />
      <Legend />
      <Tooltip container={container} />
    </div>
  );
}
