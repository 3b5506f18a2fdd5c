import { FileButton } from "../controls/FileButton.js";
import { FileDrop } from "../controls/FileDrop.js";
import { PageHeader } from "../header/PageHeader.js";
import { Demand, Emissions } from "./charts/Charts.js";
import { MapPane } from "./map/MapPane.js";
import { About, Credits, Notes } from "./panels/About.js";
import { Assumptions, Prices } from "./panels/Controls.js";
import { Downloads } from "./panels/Downloads.js";
import { Notices } from "./panels/Notices.js";
import { Timeline } from "./panels/Timeline.js";
import { Totals } from "./panels/Totals.js";
import { addFiles, openExample, reading, shown } from "./state.js";

/** Laid out like the scenario page: inputs on the left, the map, and results on the right. */
export function App() {
  const study = shown.value;
  return (
    <>
      <PageHeader
        page="Industry"
        tagline="Drop input.sqlite and its pipelines here. Nothing leaves your browser."
        busy={reading.value}
      >
        {study.source.files.length > 0 && (
          <button type="button" onClick={openExample}>
            Example
          </button>
        )}
        <FileButton onFiles={addFiles}>Open files</FileButton>
      </PageHeader>
      <main class="industry" aria-busy={reading.value}>
        <div class="stage">
          <MapPane {...study} />
          <Notices />
          <Timeline {...study} />
        </div>
        <div class="sides">
          <section class="side inputs" aria-label="Scenario">
            <About {...study} />
            <Prices {...study} />
            <Assumptions {...study} />
            <Notes {...study} />
            <Credits {...study} />
          </section>
          <section class="side outputs" aria-label="Results">
            <Totals {...study} />
            <Emissions {...study} />
            <Demand {...study} />
            <Downloads {...study} />
          </section>
        </div>
      </main>
      <FileDrop onFiles={addFiles}>Drop the tables, pipelines and settings</FileDrop>
    </>
  );
}
