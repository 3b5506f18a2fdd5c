import { distanceKm } from "@ism/geo";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { buildDfesCapacityByScenario } from "../src/adapters/uk.js";
import * as ism from "../src/index.js";

const { predicates } = ism.installScenarioModellerPresets();
const { financial } = ism.installAllPlugins();
const withState =
  (given) =>
  ({ state }) =>
    void Object.assign(state, given);

/** How many events each year had, and the final state. */
function run(rows, options) {
  const settings = { startYear: 2026, endYear: 2026, transform: () => ({ done: 1 }), ...options };
  const { metrics, state } = new ism.Intervention("Plan", {
    facet: ism.arrayAdapter(rows),
    ...settings,
  }).simulate();
  return { counts: Object.values(metrics).map((events) => events.length), state, metrics };
}

describe("the budget", () => {
  const options = {
    filter: predicates.budgetConstraint,
    transform: financial.budgetSpendTracker.exportRef,
    init: withState({ budgetAllocation: { 2026: 100, 2027: 120 } }),
  };
  const costs = (...values) => values.map((estimatedPVCost) => ({ estimatedPVCost }));

  test("is not overspent, and spending is not counted twice", () => {
    expect(run(costs(60, 60, 60), { ...options, endYear: 2028 }).state.budgetSpent).toEqual({
      2026: 60,
      2027: 120,
    });
  });

  test("holds without a tracker, and over a year's months", () => {
    const { counts, state } = run(costs(40), {
      ...options,
      transform: () => ({ a: 1 }),
      timestep: "month",
      endMonth: 3,
    });
    expect([counts, state.budgetSpent]).toEqual([[1, 1, 0], undefined]);
  });

  test("refuses a cost written as text that is too high", () => {
    expect(run(costs("5000"), options).counts).toEqual([0]);
  });
});

test.each([
  [{ conservationArea: true }, [0, 1]],
  [{ conservationArea: "false", listedStatus: "Grade I" }, [1, 1]],
  [{ conservationArea: "Y", listedStatus: "Grade II" }, [0, 1]],
  [{ conservationArea: true, listedStatus: "Grade II*" }, [0, 0]],
  [{ conservationArea: true, listedStatus: "Grade I" }, [0, 0]],
])("planning rules for %o in 2024 and 2025 give %j", (row, counts) => {
  expect(
    run([row], { startYear: 2024, endYear: 2025, filter: predicates.planningConstraint }).counts,
  ).toEqual(counts);
});

test("one more zone opens each year", () => {
  const counts = (state) =>
    run([{ priorityZone: 2 }, {}], {
      endYear: 2028,
      filter: predicates.phasedRollout,
      init: withState(state),
    }).counts.join("");
  expect([
    counts({}),
    counts({ phaseStartYear: 2027 }),
    counts({ phaseByYear: { 2026: 2, 2028: 1 } }),
  ]).toEqual(["011", "001", "110"]);
});

test("objectives filter and rank on one weighted score", () => {
  const { pluginExports } = ism.installScenarioModellerPresets({
    namespace: "a:b",
    defaultMinScoreThreshold: 0.3,
    defaultObjectiveWeights: { communityImpact: 0.5 },
  });
  const rows = [
    "carbonSavingPotential",
    "fuelPovertyScore",
    "gridCapacityEfficiency",
    "communityImpact",
  ].map((name) => ({ [name]: 1 }));
  const { metrics } = run(rows, {
    filter: pluginExports.multiObjectivePrioritization,
    prioritise: pluginExports.multiObjectivePrioritiser,
  });
  expect(metrics[2026].map(({ entity }) => entity)).toEqual([3, 0, 1]);
});

test("a policy holds for its own year, and a pack registers only when asked", () => {
  const defaultPolicyTimeline = {
    2026: { enabledEntityTypes: ["flat"], minEfficiencyStandard: 3 },
  };
  const pack = ism.createScenarioPluginPack({ namespace: "pack", defaultPolicyTimeline });
  const rows = [
    { type: "flat", efficiencyRating: 3 },
    { type: "flat" },
    { type: "shop", efficiencyRating: 9 },
  ];
  const { init } = ism.createScenarioTemplate();
  expect(
    run(rows, { endYear: 2027, init, filter: pack.predicates.policyEvolution }).counts,
  ).toEqual([1, 3]);
  expect(ism.getPlugin("pack-policy-evolution")).toBeUndefined();
  expect(pack.register().predicates.policyEvolution).toBe("pack:policyEvolution");
  expect(ism.getPlugin("pack-policy-evolution").manifest.entry).toBe("internal:preset");
});

test("installers name each plugin and its handler", () => {
  const all = ism.installAllBundles({
    risk: { volatilityScenario: { name: "prices", version: "2.0.0" } },
  });
  expect(Object.keys(all)).toHaveLength(9);
  expect(all.risk.volatilityScenario).toEqual({ name: "prices", exportRef: "prices:upgrade" });
  expect(all.geographic.urbanRuralStrategyPrioritiser.exportRef).toBe(
    "geographic-urban-rural-strategy:prioritise",
  );
  expect(ism.getPlugin("geographic-urban-rural-strategy").manifest).toEqual({
    name: "geographic-urban-rural-strategy",
    version: "1.0.0",
    kind: ["constraint", "prioritiser"],
    entry: "internal:plugin",
    trusted: true,
    compat: { package: "interactive-scenario-modeller", minVersion: "0.1.0" },
    exports: { constraint: "constraint", prioritise: "prioritise" },
  });
  const { plugins, scenario, laep } = ism.installLaepPresets({ namespace: "leeds" });
  expect([
    plugins.transport.evLoadInteraction.exportRef,
    scenario.pluginExports.phasedRollout,
    laep.heatNetworkEconomics.exportRefUpgrade,
  ]).toEqual([
    "leeds-ev-load-interaction:constraint",
    "leeds-scenario-phased-rollout:constraint",
    "leeds-heat-network-economics:upgrade",
  ]);
  expect(() => ism.installAllPlugins({ optimisation: {} })).toThrow('"optimization"?');
});

describe("a template", () => {
  test("fills only what is undefined, with copies", () => {
    const template = ism.createScenarioTemplate({
      installPlugins: false,
      stateDefaults: { financing: { termYears: 5 } },
    });
    const state = template.applyStateDefaults({
      financing: { modelType: "ppa" },
      budgetSpent: null,
    });
    expect(state).toMatchObject({
      budgetSpent: null,
      financing: { modelType: "ppa", termYears: 5, interestRate: 0.05 },
    });
    expect(structuredClone(state.fuelPovertyPriority)).toEqual({
      threshold: 0.5,
      weights: { fuelPovertyScore: 0.6, carbonSavingPotential: 0.4 },
    });
    state.requiredPolicyYears.push(2026);
    expect([template.stateDefaults.requiredPolicyYears, template.pluginRefs]).toEqual([[], null]);
  });

  test("leaves a preset's budget in force until the state has its own", () => {
    const filter = ism.createScenarioPluginPack({ defaultBudgetAllocation: { 2026: 100 } })
      .predicates.budgetConstraint;
    const { init, withInit } = ism.createScenarioTemplate();
    const rows = [{ estimatedPVCost: 60 }];
    expect(run(rows, { filter, init }).counts).toEqual([1]);
    expect(
      run(rows, { filter, init: withInit(({ state }) => void (state.budgetAllocation[2026] = 5)) })
        .counts,
    ).toEqual([0]);
  });

  test("leaves a plugin's threshold in force until the state has its own", () => {
    const filter = ism.createFuelPovertyPriorityPlugin({ threshold: 0.9 }).constraint;
    const count = (init) => run([{ fuelPovertyScore: 1 }], { filter, init }).counts[0];
    const template = ism.createScenarioTemplate();
    expect(count(template.init)).toBe(0);
    expect(
      count(template.withInit(({ state }) => void (state.fuelPovertyPriority.threshold = 0.5))),
    ).toBe(1);
    expect(
      count(
        ism.createScenarioTemplate({ stateDefaults: { fuelPovertyPriority: { threshold: 0.5 } } })
          .init,
      ),
    ).toBe(1);

    const sweep = (key, values) =>
      ism
        .runSensitivityAnalysis({
          parameters: [{ key: `fuelPovertyPriority.${key}`, values }],
          createIntervention: () =>
            new ism.Intervention("x", {
              facet: ism.arrayAdapter([{ fuelPovertyScore: 1 }]),
              steps: [2026],
              filter,
              init: template.init,
              transform: () => ({ done: 1 }),
            }),
        })
        .map(({ summary }) => summary.totalSelected);
    expect(sweep("threshold", [0.5, 0.7])).toEqual([1, 0]);
    expect(sweep("weights.fuelPovertyScore", [0.6, 1])).toEqual([0, 1]);
  });

  test("for an energy plan gates on the active scenario's table", () => {
    const substationCapacitiesByScenario = buildDfesCapacityByScenario([
      { substationId: "S", headroomKw: 10 },
      { substationId: "S", headroomKw: 20, year: 2026, scenario: "high" },
    ]);
    const count = (dfesActiveScenario?) => {
      const { init, pluginRefs } = ism.createLaepTemplate({
        laepStateDefaults: { substationCapacitiesByScenario, dfesActiveScenario },
      });
      const rows = [1, 2, 3].map((uprn) => ({
        uprn,
        substationId: "S",
        projectedDemandIncreaseKw: 10,
      }));
      return run(rows, {
        init,
        propertySpec: ism.laepPropertySpec,
        filter: pluginRefs.grid.substationCapacityGate.exportRef,
      }).counts[0];
    };
    expect([count(), count("high")]).toEqual([1, 2]);
  });
});

test("the spatial predicates agree with the distances in scenario files", () => {
  const place = fc.record({
    lat: fc.integer({ min: -8900, max: 8900 }).map((n) => n / 100),
    lon: fc.integer({ min: -18_000, max: 18_000 }).map((n) => n / 100),
  });
  fc.assert(
    fc.property(place, place, (a, b) => {
      expect(ism.distanceTo(a, b)).toBeCloseTo(distanceKm(a.lon, a.lat, b.lon, b.lat), 6);
    }),
    { seed: 1, numRuns: 500 },
  );
});
