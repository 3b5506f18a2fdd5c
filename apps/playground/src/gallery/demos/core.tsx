import { arrayAdapter, Intervention, type SimulationEvent } from "@ism/core";
import { choice, Columns, demo, Figures, slider } from "../kit/index.js";
import { credit, someHomes, type Home } from "../kit/london.js";

const scores = {
  "Most carbon for the money": (home: Home) => home.carbon / home.cost,
  "Most carbon": (home: Home) => home.carbon,
  Cheapest: (home: Home) => -home.cost,
};

const carbonOf = (events: SimulationEvent[]) =>
  events.reduce((sum, { stats }) => sum + Number(stats.carbon), 0);

export default demo({
  about: "Insulate 3,000 homes, in order of a score, until each year's budget is spent.",
  credit,
  controls: {
    budget: slider("Yearly budget", 1e6, { max: 3e6, step: 1e5, unit: "£" }),
    order: choice("Who goes first", ["Most carbon for the money", "Most carbon", "Cheapest"]),
  },
  draw({ budget, order }) {
    const { metrics } = new Intervention("Insulation", {
      facet: arrayAdapter(someHomes),
      startYear: 2026,
      endYear: 2033,
      once: true,
      initYear: (_, { resources }) => resources.set("budget", budget),
      filter: (home) => home.rating !== "C",
      score: scores[order],
      transform: ({ cost, carbon }, { resources }) =>
        resources.consume("budget", cost) && { carbon },
    }).simulate();

    const events = Object.values(metrics).flat();
    const byYear = Object.entries(metrics).map(([year, own]) => [year, carbonOf(own)] as const);
    return (
      <>
        <Figures of={{ Insulated: [events.length], Saved: [carbonOf(events), "t/year"] }} />
        <Columns title="Carbon saved by each year's work, in t/year" of={byYear} top={200} />
      </>
    );
  },
});
