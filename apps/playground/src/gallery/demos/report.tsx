import { mapSvg, reportHtml } from "@ism/report";
import { loadScenario, parseScenario, runScenario } from "@ism/scenario";
import { choice, demo, Picture, Save, slider } from "../kit/index.js";
import { credit, files } from "../kit/london.js";

const file = parseScenario(files.get("london-homes.yaml")!);
const model = await loadScenario(file, { read: (path) => files.get(path) });

export default demo({
  about: "The London example as a figure, and as a report in one file that opens offline.",
  credit,
  controls: {
    outcome: choice("Outcome", ["carbon", "cost"]),
    budget: slider("Yearly budget", 15e6, { min: 1e6, max: 40e6, step: 1e6, unit: "£" }),
  },
  draw({ outcome, budget }) {
    const run = runScenario(model, { set: { budget: budget / 1e6 } });
    return (
      <>
        <Save name="report.html" text={() => reportHtml(run)} />
        <Picture svg={mapSvg(run, { outcome })!} alt={`Yearly ${outcome} in each borough`} />
      </>
    );
  },
});
