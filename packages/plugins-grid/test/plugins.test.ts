import { arrayAdapter, combineConstraints, Intervention, SimulationRunner } from "@ism/core";
import { describe, expect, test, vi } from "vitest";
import * as grid from "../src/index.js";

const home = (id, kw = 10, more = {}) => ({
  id,
  substationId: "S",
  projectedDemandIncreaseKw: kw,
  ...more,
});
const pair = [home("a"), home("b")];
const gate = grid.createSubstationCapacityGatePlugin().constraint;
const capacity = (S) => ({ substationCapacities: { S } });

const stage = (rows, given, options = {}) =>
  new Intervention("Connect", {
    facet: arrayAdapter(rows),
    startYear: 2026,
    endYear: 2026,
    init: ({ state }) => void Object.assign(state, structuredClone(given)),
    filter: gate,
    transform: () => ({ connected: true }),
    ...options,
  });
const ids = ({ metrics }) =>
  Object.values(metrics)
    .map((events) => events.map((e) => e.entity).join(""))
    .join("|");
const who = (...args) => ids(stage(...args).simulate());

describe("the substation gate", () => {
  test("serves in order of priority, asking the filter once", () => {
    const filter = vi.fn((e, context) => gate(e, { ...context }));
    expect(who(pair, capacity(10), { filter, score: (e) => Number(e.id === "b") })).toBe("b");
    expect(filter).toHaveBeenCalledTimes(2);
  });

  test.each([
    { filter: combineConstraints(gate, (e) => e.id !== "a") },
    { filter: (e, context) => gate(e, context) && e.id !== "a" },
    { transform: (e) => (e.id === "a" ? {} : { ok: 1 }) },
    { filter: undefined, transform: (e, context) => gate(e, context) && e.id !== "a" && { ok: 1 } },
  ])("books nothing for an entity that something else refuses", (options) => {
    const result = stage(pair, capacity(10), options).simulate();
    expect([ids(result), result.state.substationLoads]).toEqual(["b", { 2026: { S: 10 } }]);
  });

  test("drops the claims of an alternative that failed", () => {
    const never = combineConstraints(gate, () => false);
    expect(who(pair, capacity(10), { filter: (e, context) => never(e, context) || true })).toBe(
      "ab",
    );
  });

  test("keeps what earlier years connected", () => {
    const result = stage(pair, capacity(10), { endYear: 2027, once: true }).simulate();
    expect([ids(result), result.state.substationLoads]).toEqual([
      "a|",
      { 2026: { S: 10 }, 2027: { S: 10 } },
    ]);
    expect(
      who(
        pair,
        { substationCapacities: { S: 10, 2027: { S: 20 } } },
        { endYear: 2027, once: true },
      ),
    ).toBe("a|b");
  });

  test("adds each year's pre-filled load to the bookings", () => {
    const state = {
      ...capacity(25),
      substationLoads: { 2026: { S: 10 }, 2027: { S: 20 }, 2028: { S: 5 } },
    };
    expect(who(pair, state, { endYear: 2028, once: true })).toBe("a||b");
  });

  test("does not count twice what a transform or a hook records", () => {
    const transform = (_, { state, year }) => ({ load: (state.substationLoads[year].S += 10) });
    const initYear = (year, { state }) =>
      void (state.substationLoads[year] = { S: 0, ...state.substationLoads[year - 1] });
    const state = { substationCapacities: { 2026: { S: 20 }, S: 30 }, substationLoads: {} };
    expect(
      who(
        ["a", "b", "c", "d"].map((id) => home(id)),
        state,
        { endYear: 2027, once: true, transform, initYear },
      ),
    ).toBe("ab|c");
  });

  test("lets negative demand free room", () => {
    expect(who([home("a"), home("b", -4), home("c", 4), home("d", 1)], capacity(10))).toBe("abc");
  });

  test("reads numbers with care", () => {
    expect(who([home("a", 0.1), home("b", "0.2"), home("c", " ")], capacity(0.3))).toBe("abc");
    expect(who(pair, capacity(Infinity))).toBe("ab");
    expect(() => who([home("a", "1,200")], capacity(10))).toThrow(
      /entity "a": "projectedDemandIncreaseKw" is "1,200"/,
    );
  });

  test("rejects an entity with no substation, and with no capacity unless told not to", () => {
    const rows = [
      home("a", 1, { substationId: " " }),
      home("b", 1, { substationId: "constructor" }),
    ];
    const filter = grid.createSubstationCapacityGatePlugin({
      strictMissingCapacity: false,
    }).constraint;
    expect([who(rows, capacity(9)), who(rows, capacity(9), { filter })]).toEqual(["", "b"]);
  });

  test("answers outside a run, and books nothing", () => {
    const context = { year: 2026, state: capacity(10) };
    expect([gate(pair[0], context), gate(pair[1], context), gate(home("c", 11), context)]).toEqual([
      true,
      true,
      false,
    ]);
    expect(context.state).toEqual(capacity(10));
  });

  test("is shared between stages only when they are interleaved", () => {
    const runner = new SimulationRunner([stage(pair, capacity(10)), stage(pair, capacity(10))]);
    expect(runner.run().map(({ result }) => ids(result))).toEqual(["a", "a"]);
    expect(runner.run({ mode: "interleaved" }).map(({ result }) => ids(result))).toEqual(["a", ""]);
  });

  test("adds up two gates on one ledger, but not one gate asked twice", () => {
    const other = grid.createSubstationCapacityGatePlugin({
      demandIncrementField: "more",
    }).constraint;
    const rows = [home("a", 6, { more: 6 }), home("b", 5, { more: 5 })];
    const result = stage(rows, capacity(10), {
      filter: combineConstraints(gate, other, gate),
    }).simulate();
    expect([ids(result), result.state.substationLoads[2026].S]).toEqual(["b", 10]);
  });

  test("refuses a slip in its options", () => {
    expect(() => grid.createSubstationCapacityGatePlugin({ loadKey: "x" })).toThrow(
      '"loadStateKey"?',
    );
    expect(() =>
      grid.createSubstationCapacityGatePlugin({ strictMissingCapacity: "false" }),
    ).toThrow("like its default");
  });
});

test("generation takes export headroom, and never gives any back", () => {
  const rows = [-5, 7, 4, 3].map((kw, i) => home(i, 0, { generationExportKw: kw }));
  const filter = grid.createGenerationHeadroomAllocationPlugin().constraint;
  expect(who(rows, { substationGenerationHeadroom: { S: 10 } }, { filter })).toBe("013");
});

test("seasons have their own capacity and load", () => {
  const filter = grid.createSeasonalDemandGatePlugin().constraint;
  const rows = [
    home("a", 10, { season: " winter " }),
    home("b", 10, { season: "winter" }),
    home("c"),
  ];
  const state = {
    seasonalDemandCapacity: { winter: { S: 10 }, S: 30, 2026: { summer: { S: 20 } } },
  };
  expect(stage(rows, state, { filter }).simulate().state.seasonalDemandLoad).toEqual({
    2026: { winter: { S: 10 }, all: { S: 10 } },
  });
  expect(who(rows, { ...state, seasonByYear: { 2026: "summer" } }, { filter })).toBe("ab");
});

test("existing charging takes capacity but is never booked", () => {
  const filter = grid.createEVLoadInteractionPlugin({ evDemandWeight: 0.5 }).constraint;
  const rows = ["a", "b", "c"].map((id) => home(id, 2, { evChargingDemandKw: 6 }));
  const result = stage(rows, { ...capacity(15), evBaselineLoad: { S: 5 } }, { filter }).simulate();
  expect([ids(result), result.state.substationLoads[2026].S]).toEqual(["ab", 10]);
});

test("a corridor's charge points are built once, not every year", () => {
  const run = (options, points) =>
    who(
      [{ id: "a", transportCorridorId: "A34", chargingPointsProvided: points }],
      { corridorChargingRequirements: { A34: 2 } },
      { endYear: 2028, filter: grid.createTransportCorridorConstraintPlugin(options).constraint },
    );
  expect([run({}, 2), run({}), run({ maxOverbuildFactor: 2 }, 2)]).toEqual(["a||", "a|a|", "a|a|"]);
});

test("prerequisites may be recorded on the entity or in the state", () => {
  const { constraint } = grid.createSequentialEnablementPlugin();
  const passes = (entity, done?) =>
    constraint(
      { uprn: 7, requiresIntervention: " loft ", ...entity },
      { year: 1, state: { completedInterventionsByName: { loft: done } } },
    );
  for (const done of [true, ["7"], [7], { 7: true }]) expect(passes({}, done)).toBe(true);
  for (const done of [undefined, [8], { 7: false }]) expect(passes({}, done)).toBe(false);
  expect(passes({ completedInterventions: { loft: true } })).toBe(true);
  expect(passes({ requiresIntervention: ["loft", "wall"], completedInterventions: ["loft"] })).toBe(
    false,
  );
  expect(passes({ requiresIntervention: "" })).toBe(true);

  const transform = (_, { state }) => ({
    count: state.completedInterventionsByName.loft.push("b"),
  });
  const rows = ["a", "b"].map((id) => ({ id, requiresIntervention: "loft" }));
  const options = { filter: constraint, transform, endYear: 2027, once: true };
  expect(who(rows, { completedInterventionsByName: { loft: ["a"] } }, options)).toBe("a|b");
});

test("the balance gives what is left in each direction, beside the total", () => {
  const { state, metrics } = stage(
    [home("a", 10, { generationExportKw: 20 }), { id: "b", generationExportKw: 1 }],
    { ...capacity(25), substationGenerationHeadroom: { S: 60 } },
    {
      endYear: 2027,
      filter: undefined,
      transform: grid.createGridEnergyBalanceReportingPlugin().upgrade,
    },
  ).simulate();
  expect(metrics[2026][0].stats).toMatchObject({
    totalEnergyRequirementKw: 30,
    remainingHeadroomKw: 30,
    remainingExportHeadroomKw: 40,
    remainingDemandHeadroomKw: 15,
  });
  expect(metrics[2026][1].stats).toMatchObject({ substationId: "", remainingHeadroomKw: 0 });
  expect(state.gridEnergyBalance[2027]).toMatchObject({
    totalDemandKw: 10,
    totalGenerationKw: 21,
    totalRequirementKw: 31,
    remainingHeadroomKw: 30,
    remainingExportHeadroomKw: 20,
    bySubstation: { S: { headroomKw: 60, demandKw: 10 } },
  });
});

test("batteries and heat pumps adjust demand and carbon", () => {
  const entity = home("a", 100, { carbonSavingPotential: 100, batteryAdoptionRate: 2 });
  const result = grid
    .createTechnologyCouplingPlugin()
    .upgrade(entity, { year: 1, state: { technologyCoupling: { heatPumpAdoptionRate: 0.4 } } });
  expect(result).toEqual({
    year: 1,
    batteryAdoption: 1,
    heatPumpAdoption: 0.4,
    adjustedDemandIncreaseKw: expect.closeTo(89),
    adjustedCarbonSavingPotential: expect.closeTo(108),
  });
});

test("load profiles are a weighted sum", () => {
  const entity = { peakReductionPotential: 100, loadShiftPotential: 10, flexibilityScore: 1 };
  const score = (state) => grid.createLoadProfileScoringPlugin().score(entity, { year: 1, state });
  expect([score({}), score({ loadProfileWeights: { peakReduction: 0 } })]).toEqual([53.2, 3.2]);
});
