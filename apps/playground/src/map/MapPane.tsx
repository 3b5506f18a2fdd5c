import { useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { study } from "../state/plan.js";
import { openMaps } from "./connect.js";
import { Legend } from "./Legend.js";
import { SelectionChip } from "./SelectionChip.js";
import { drawn, viewStatus } from "./status.js";
import { StreetsCredit } from "./streets/StreetsControl.js";
import { streetsFailed } from "./streets/tiles.js";
import { Toolbar } from "./Toolbar.js";
import { Tooltip } from "./Tooltip.js";
import { activeView, deciding, morphed } from "./views/index.js";

const NO_WEBGL =
  "The map could not be drawn: it needs WebGL 2. Switch that on, or try another browser. The totals and tables still work.";
const NO_LOCATIONS =
  "Nothing here has a location. To see a map, give the entities x and y columns, or add areas to the scenario.";
const NO_STREETS =
  "Some of the street map could not be loaded. Check your connection, or switch it off. Your plan is not affected.";

function Messages() {
  const [status, warning] = [viewStatus.value, activeView.value?.warning?.()];
  return (
    <div class="map-messages" role="status">
      {warning && <p class="card warning">{warning}</p>}
      {status && <p class={status.failed ? "card warning" : "card"}>{status.text}</p>}
      {streetsFailed.value && <p class="card warning">{NO_STREETS}</p>}
    </div>
  );
}

export function MapPane() {
  const frame = useRef<HTMLDivElement>(null);
  const failed = useSignal(false);

  useEffect(() => {
    const [first, second] = frame.current!.querySelectorAll<HTMLElement>(".map, .second-map");
    void openMaps(first, second).catch(() => (failed.value = true));
  }, [failed]);

  const excuse = failed.value ? NO_WEBGL : study.value && !activeView.value && NO_LOCATIONS;
  const waiting = viewStatus.value?.failed === false;
  const sides = activeView.value?.sides;
  return (
    <div
      class="map-pane plan-map"
      data-drawn={drawn.value && !waiting}
      data-morphed={morphed.value}
      data-paired={sides !== undefined}
    >
      <Toolbar />
      <div class="maps" ref={frame}>
        <div class="map" />
        <div class="second-map" />
        <div class="map-titles">
          {sides?.map((title) => (
            <p key={title}>
              <strong class="card">{title}</strong>
            </p>
          ))}
        </div>
        {!deciding.value && <SelectionChip />}
        <Messages />
        <StreetsCredit />
        <Tooltip container={frame} />
      </div>
      <Legend />
      {excuse && <p class="no-map">{excuse}</p>}
    </div>
  );
}
