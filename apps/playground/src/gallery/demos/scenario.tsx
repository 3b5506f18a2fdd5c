import { explain, loadScenario, parseScenario, runScenario } from "@ism/scenario";
import { demo, Figures, Rows, slider, textBox } from "../kit/index.js";
import { credit, files } from "../kit/london.js";

const PLAN = `version: 1
entities: { file: generated-homes.csv, id: id }
parameters: { budget: 0 }
time: { start: 2026, end: 2031 }
limits:
  fund: { amount: budget, renews: true }
interventions:
  - name: insulation
    filter: floorArea > 50
    priority: heatKwh / floorArea
    uses: { fund: 2000 + 55 * floorArea }
    outcomes: { kwh: 0.3 * heatKwh }`;

export default demo({
  about: "Run a plan on 30,000 homes, and follow one of them. Edit it: a mistake names its line.",
  credit,
  controls: {
    budget: slider("Yearly budget", 2e7, { max: 6e7, step: 1e6, unit: "£" }),
    text: textBox("plan.yaml", PLAN),
  },
  async draw({ budget, text }) {
    const file = parseScenario(text, { name: "plan.yaml" });
    const model = await loadScenario(file, { read: (path) => files.get(path), set: { budget } });
    const { summary } = runScenario(model);
    const { id, turns } = explain(model, "generated-00002");

    const totals = Object.entries(summary.totals).map(([name, sum]) => [`Total ${name}`, [sum]]);
    const story = turns.map(({ step, rank, served, result }) => ({ step, rank, served, result }));
    return (
      <>
        <Figures of={{ Interventions: [summary.events], ...Object.fromEntries(totals) }} />
        <Rows title={`The turns of ${id}`} of={story} />
      </>
    );
  },
});
