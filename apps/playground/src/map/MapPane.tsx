import { useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { study } from "../state/plan.js";
import { morphFactor } from "../state/view.js";
import { createMap } from "./basemap.js";
import { connectMap } from "./connect.js";
import { Legend } from "./Legend.js";
import { drawn, viewStatus } from "./status.js";
import { Tooltip } from "./Tooltip.js";
import { activeView } from "./views/index.js";

const NO_WEBGL =
  "The map could not be drawn: it needs WebGL 2. Switch that on, or try another browser. The totals and tables still work.";
const NO_LOCATIONS =
  "Nothing here has a location. To see a map, give the entities x and y columns, or add areas to the scenario.";

export function MapPane() {
  const container = useRef<HTMLDivElement>(null);
  const failed = useSignal(false);

  useEffect(() => {
    void createMap(container.current!).then(connectMap, () => (failed.value = true));
  }, [failed]);

  const excuse = failed.value ? NO_WEBGL : study.value && !activeView.value && NO_LOCATIONS;
  const waiting = viewStatus.value?.failed === false;
  const morphed = activeView.value?.morphs === true && morphFactor.value > 0;
  return (
    <div class="map-pane" data-drawn={drawn.value && !waiting} data-morphed={morphed}>
      <div class="map" ref={container} />
      {excuse && <p class="no-map">{excuse}</p>}
      <Legend />
      <Tooltip container={container} />
    </div>
  );
}
