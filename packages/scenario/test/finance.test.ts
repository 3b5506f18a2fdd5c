import { expect, test } from "vitest";
import { run } from "./support/load.js";

async function outcome(value) {
  const scenario = { interventions: [{ name: "x", outcomes: { value } }] };
  return (await run(scenario, { "homes.csv": "id,capex,gap\na,1000,\n" })).rows[0].value;
}

test.each([
  ["leasePayment(capex, 0.1, 2)", 576.19],
  ["leasePayment(capex, 0, 8)", 125],
  ["npv(leasePayment(capex, 0.1, 2), 0.05, 2)", 1071.37],
  ["npv(ppaPayment(2000, 0.12), 0.05, 3)", 653.58],
  ["npv(400, 0, 2.5)", 1000],
  ["npv(100, 0, 2, 0.1)", 210],
])("%s is %d", async (expression, value) => {
  expect(await outcome(expression)).toBeCloseTo(value, 2);
});

test.each(["leasePayment(capex, 0.1, 0)", "npv(1, -1, 2)", "ppaPayment(gap, 1)"])(
  "%s is missing",
  async (expression) => {
    expect(await outcome(expression)).toBeNull();
  },
);
