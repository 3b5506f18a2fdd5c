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
import { plan, progress } from "./state/plan.js";
import { Feature } from "./workbench/Feature.js";
import { LastStep, NextStep, NoPlan, NoResults, PlaceholderNote } from "./workbench/guidance.js";
import { exploring, inputTab, outputTab } from "./workbench/layout.js";
import { Side, SkipLinks } from "./workbench/Side.js";
import "./workbench/workbench.css";

const INPUTS = { plan: "Plan", data: "Data", rules: "Rules", source: "File" };
const OUTPUTS = { results: "Results", why: "Why", decide: "Decide" };

/** What goes in is on the left, the map is in the middle, and what comes out is on the right. */
export function App() {
  const shown = plan.value;
  return (
    <>
      <SkipLinks />
      <Header />
      <main class="workbench" aria-busy={progress.value !== null}>
        <div class="stage">
          <MapPane />
          <Notices />
          {shown && <Timeline {...shown} />}
          {shown && exploring.value && (
            <section class="drawer" aria-label="Plots and table">
              <Feature name="explore" />
            </section>
          )}
        </div>
        <div class="sides">
          <Side kind="inputs" label="Scenario" tabs={INPUTS} chosen={inputTab} foot={<NextStep />}>
            {!shown && <NoPlan />}
            {shown && (
              <>
                <About {...shown} />
                <Parameters {...shown} />
                <Credits {...shown} />
              </>
            )}
          </Side>
          <Side
            kind="outputs"
            label="Results"
            tabs={OUTPUTS}
            chosen={outputTab}
            foot={<LastStep />}
          >
            {!shown && <NoResults />}
            {shown && (
              <>
                <PlaceholderNote />
                <Totals {...shown} />
                <Reasons {...shown} />
                <Notes {...shown} />
                <Limits {...shown} />
                <AreaTable {...shown} />
                <ExactTotals {...shown} />
              </>
            )}
          </Side>
        </div>
      </main>
      <DropZone />
    </>
  );
}
