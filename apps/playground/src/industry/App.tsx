import { computed } from "@preact/signals";
import { FileButton } from "../controls/FileButton.js";
import { FileDrop } from "../controls/FileDrop.js";
import { PageHeader } from "../header/PageHeader.js";
import { Demand, Emissions } from "./charts/Charts.js";
import { MapPane } from "./map/MapPane.js";
import { About, Credits, Notes } from "./panels/About.js";
import { Assumptions, Prices } from "./panels/Controls.js";
import { Downloads } from "./panels/Downloads.js";
import { Notices, underWay } from "./panels/Notices.js";
import { Timeline } from "./panels/Timeline.js";
import { Totals } from "./panels/Totals.js";
import { addFiles, isOpening, openExample, study } from "./state.js";

const TAGLINE = "Open input.sqlite and its pipelines. They stay in your browser.";

const isBusy = computed(() => underWay.value !== undefined);

/** Laid out like the scenario page: inputs on the left, the map, and results on the right. */
export function App() {
  const shown = study.value;
  return (
    <>
      <PageHeader page="Industry" tagline={TAGLINE} busy={isBusy.value}>
        {shown && shown.files.length > 0 && (
          <button type="button" onClick={openExample}>
            Example
          </button>
        )}
        <FileButton onFiles={addFiles}>Open files</FileButton>
      </PageHeader>
      <main class="industry" aria-busy={isBusy.value}>
        <div class="stage">
          {shown && <MapPane {...shown} />}
          <Notices />
          {shown && <Timeline {...shown} />}
        </div>
        {shown && (
          <div class="sides">
            <section class="side inputs" aria-label="Scenario" inert={isOpening.value}>
              <About {...shown} />
              <Prices {...shown} />
              <Assumptions {...shown} />
              <Notes {...shown} />
              <Credits {...shown} />
            </section>
            <section class="side outputs" aria-label="Results">
              <Totals {...shown} />
              <Emissions {...shown} />
              <Demand {...shown} />
              <Downloads />
            </section>
          </div>
        )}
      </main>
      <FileDrop onFiles={addFiles}>Drop the tables, pipelines and settings</FileDrop>
    </>
  );
}
