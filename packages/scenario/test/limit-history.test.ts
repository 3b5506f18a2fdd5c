import { expect, test } from "vitest";
import { limitHistory, loadScenario, parseScenario, runScenario } from "../src/index.js";

const HOMES = "id,ward,cost\na,N,6\nb,N,6\nc,S,3\nd,,1\n";

function modelOf(limits, rule = {}, end = 2027) {
  const scenario = {
    version: 1,
    entities: { file: "homes.csv", id: "id" },
    parameters: { budget: 8 },
    time: { start: 2026, end },
    limits,
    interventions: [{ name: "fit", uses: { money: "cost" }, ...rule }],
  };
  const read = () => new TextEncoder().encode(HOMES);
  return loadScenario(parseScenario(JSON.stringify(scenario)), { read });
}

const figures = ({ steps }) => steps.map(({ used, amounts }) => [[...used], [...amounts]]);

test("each pot's use and amount are given at each step, with what was carried over", async () => {
  const model = await modelOf({
    money: { amount: "budget", by: "ward", renews: true, carry: true },
  });
  const money = limitHistory(model).get("money");
  expect(money.ids).toEqual(["N", "S"]);
  expect([...money.potOfEntity]).toEqual([0, 0, 1, -1]);
  // prettier-ignore
  expect(figures(money)).toEqual([[[6, 3], [8, 8]], [[6, 0], [10, 13]]]);
});

test("a lone pot follows `set`, and agrees with the summary", async () => {
  const model = await modelOf({ money: { amount: "budget + 6 * step" } });
  const options = { set: { budget: 7 } };
  const money = limitHistory(model, options).get("money");
  expect(money).toMatchObject({ ids: [null], potOfEntity: null });
  const { steps } = runScenario(model, options).summary.limits.money;
  expect(figures(money)).toEqual(steps.map(({ used, amount }) => [[used], [amount]]));
  expect(steps.map(({ used }) => used)).toEqual([7, 13]);
});

test("a pot that is first met later has no amount before then", async () => {
  const rule = { filter: 'id == "a"', lifetime: 1, set: { ward: '"E"' } };
  const money = limitHistory(await modelOf({ money: { amount: 9, by: "ward" } }, rule)).get(
    "money",
  );
  const east = money.ids.indexOf("E");
  expect(money.potOfEntity).toBeNull();
  expect(money.steps.map(({ used }) => used[east])).toEqual([0, 6]);
  expect(money.steps.map(({ amounts }) => amounts[east])).toEqual([NaN, 9]);
});
