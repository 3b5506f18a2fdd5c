import { DropZone } from "./files/DropZone.js";
import { MapPane } from "./map/MapPane.js";
import { About } from "./panels/About.js";
import { AreaTable } from "./panels/AreaTable.js";
import { Credits } from "./panels/Credits.js";
import { ExactTotals } from "./panels/ExactTotals.js";
import { Header } from "./panels/Header.js";
import { Limits } from "./panels/Limits.js";
import { Notes } from "./panels/Notes.js";
import { Notices } from "./panels/Notices.js";
import { Parameters } from "./panels/Parameters.js";
import { Reasons } from "./panels/Reasons.js";
import { Timeline } from "./panels/Timeline.js";
import { Totals } from "./panels/Totals.js";
import { activity, plan } from "./state/project.js";

/** What goes in is on the left, the map is in the middle, and what comes out is on the right. */
export function App() {
  const shown = plan.value;
  return (
    <>
      <Header />
      <main aria-busy={activity.value !== null}>
        <div class="stage">
          <MapPane />
          <Notices />
          {shown && <Timeline {...shown} />}
        </div>
        <div class="sides">
          <section class="side inputs" aria-label="Scenario">
            {shown && (
              <>
                <About {...shown} />
                <Parameters {...shown} />
                <Notes {...shown} />
                <Credits {...shown} />
              </>
            )}
          </section>
          <section class="side outputs" aria-label="Results">
            {shown && (
              <>
                <Totals {...shown} />
                <Reasons {...shown} />
                <Limits {...shown} />
                <AreaTable {...shown} />
                <ExactTotals {...shown} />
              </>
            )}
          </section>
        </div>
      </main>
      <DropZone />
    </>
  );
}
