import { expect, test } from "vitest";
import {
  createBudgetSpendTrackerPlugin,
  createFinancingModelPlugin,
  createVolatilityScenarioPlugin,
} from "../src/index.js";

const price = (financing, shared?) =>
  createFinancingModelPlugin().upgrade(
    { estimatedPVCost: 1000, financing },
    { year: 2026, state: { financing: shared } },
  );
const lease = (termYears, interestRate, discountRate = 0) => ({
  modelType: "lease",
  termYears,
  interestRate,
  discountRate,
});

test.each([
  [undefined, 1000, 1000],
  [lease(2, 0.1, 0.05), 576.19, 1071.37],
  [lease(10, -0.01), 94.58, 945.83],
  [lease(10, 1e-17), 100, 1000],
  [lease(2.5, 0), 400, 1000],
  [{ ...lease(2, 0), escalationRate: 0.1 }, 500, 1050],
  [
    {
      modelType: "ppa",
      expectedAnnualGenerationKwh: 2000,
      ppaRatePerKwh: 0.12,
      termYears: 3,
      discountRate: 0.05,
    },
    240,
    653.58,
  ],
])("%o costs %d a year and %d today", (terms, payment, npv) => {
  expect(price(terms)).toMatchObject({
    annualPayment: expect.closeTo(payment),
    npvCost: expect.closeTo(npv),
  });
});

test("an entity's terms win over the state's, one by one", () => {
  expect(price({ termYears: 4 }, lease(10, 0))).toMatchObject({
    modelType: "lease",
    annualPayment: 250,
  });
});

test.each([
  [{ modelType: "Lease" }, 'Did you mean "lease"?'],
  ["lease", "Give terms such as"],
  [lease(0, 0.1), '"termYears" is 0'],
  [lease(5, "5%"), '"interestRate" is "5%"'],
])("the terms %o are refused", (terms, message) => expect(() => price(terms)).toThrow(message));

test("spending adds up within each year", () => {
  const state = {};
  const spend = (year) =>
    createBudgetSpendTrackerPlugin().upgrade({ estimatedPVCost: "60" }, { year, state });
  expect([2026, 2026, 2027].map(spend)[1]).toEqual({ year: 2026, cost: 60, cumulativeCost: 120 });
  expect(state).toEqual({ budgetSpent: { 2026: 120, 2027: 60 } });
});

test.each([
  [{ 2030: 2, winter: 4 }, 2],
  [{ 2030: { winter: 3 }, winter: 4 }, 3],
  [{ 2030: { summer: 3 }, winter: 4, default: 5 }, 4],
  [{ 2026: 2, default: 5 }, 5],
  [undefined, 1],
])("the multipliers %o give %d", (priceVolatilityMultipliers, multiplier) => {
  const state = {
    priceVolatilityMultipliers,
    volatilityYear: 2030,
    volatilitySeasonByYear: { 2030: "winter" },
  };
  expect(
    createVolatilityScenarioPlugin().upgrade({ energyPrice: 10 }, { year: 2026, state }),
  ).toEqual({
    volatilityAdjustedPrice: 10 * multiplier,
    volatilityMultiplier: multiplier,
    volatilityYear: 2030,
    volatilitySeason: "winter",
  });
});
