import { expect, test } from "vitest";
import { node } from "./support/node.js";

test.each([
  [
    "scenario-template",
    ["2026: homes 2, 1; £10000 spent", "2027: homes 4; £5000 spent", "2028: homes none; £0 spent"],
  ],
  [
    "large-dataset-workflow",
    [
      "50000 roofs ranked",
      "2026: 300 in the north, 100 in the south",
      expect.stringMatching(/^2027: (1[6-9]|2[0-3])\d in the north, 100 in the south$/),
      "2028: 0 in the north, 100 in the south",
    ],
  ],
  [
    "grid-headroom-balance-workflow",
    [
      "2026: farm, mill, school",
      "  east: 50 kW of export and 140 kW of demand left",
      "  west: 100 kW of export and 100 kW of demand left",
      "2027: quarry",
      "  west: 100 kW of export and 100 kW of demand left",
    ],
  ],
  [
    "three-stage-grid-workflow",
    [
      "2026 solar: hall, library",
      "2026 heat pump: hall, library",
      "2026 charger: hall",
      "2026 load: 42 kW",
      "2027 solar: clinic",
      "2027 heat pump: clinic",
      "2027 charger: clinic",
      "2027 load: 64 kW",
    ],
  ],
])("the example %s gives its answer", (name, lines) => {
  expect(node(`examples/${name}.js`)).toEqual(lines);
});
