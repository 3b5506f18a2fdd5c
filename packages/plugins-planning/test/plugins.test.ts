import { arrayAdapter, Intervention } from "@ism/core";
import { describe, expect, test, vi } from "vitest";
import * as planning from "../src/index.js";

const at = (state = {}) => ({ year: 2026, state });
const listOf = (name, values, more = {}) => values.map((value) => ({ [name]: value, ...more }));

/** The rows that had events, by position, with a bar between years. */
function served(rows, given, options) {
  const { metrics } = new Intervention("Plan", {
    facet: arrayAdapter(rows),
    startYear: 2026,
    endYear: 2026,
    transform: () => ({ done: true }),
    init: (context) => void (context.state = given),
    ...options,
  }).simulate();
  return Object.values(metrics)
    .map((events) => events.map(({ entity }) => entity).join(""))
    .join("|");
}

/** Checks that the comparator and its score agree, and gives their order. */
function ranked({ prioritise }, rows, state = {}) {
  const order = served(rows, state, { prioritise });
  expect(served(rows, state, { prioritise: (a, b, context) => prioritise(a, b, context) })).toBe(
    order,
  );
  return order;
}

describe("a carbon target", () => {
  const filter = planning.createCarbonTargetConstraintPlugin().constraint;
  const savings = (...values) => listOf("carbonReductionPotential", values);

  test("admits, by priority, up to the entity that crosses it", () => {
    const state = { carbonTargetByYear: { 2026: 60, 2027: 40 } };
    const score = (e) => e.carbonReductionPotential;
    expect(served(savings(20, 30, 40), state, { filter, score, endYear: 2027 })).toBe("21|2");
  });

  test("counts once what a transform also records", () => {
    const state = { carbonTargetCumulative: 100, currentCarbonReducedCumulative: 0 };
    const transform = () => ({ total: (state.currentCarbonReducedCumulative += 30) });
    served(savings(30), state, { filter, transform, endYear: 2035 });
    expect(state.currentCarbonReducedCumulative).toBe(120);
    expect(served(savings(30), { carbonTargetCumulative: 60 }, { filter, endYear: 2028 })).toBe(
      "0|0|",
    );
  });

  test("of zero is none", () => {
    const strict = planning.createCarbonTargetConstraintPlugin({ allowWhenMissingTarget: false });
    const context = at({ carbonTargetCumulative: 0 });
    expect([filter({}, context), strict.constraint({}, context)]).toEqual([true, false]);
  });
});

test("a region's budget restarts each year, and its spending table is only read", () => {
  const state = { regionBudgetAllocation: { N: 100 }, regionBudgetSpent: { 2026: { N: 30 } } };
  const rows = listOf("estimatedPVCost", [60, 40, 10], { regionCode: "N" });
  expect(
    served(rows, state, {
      endYear: 2027,
      filter: planning.createRegionBudgetSplitPlugin().constraint,
    }),
  ).toBe("02|01");
  expect(state.regionBudgetSpent).toEqual({ 2026: { N: 30 } });
});

test.each([
  [0.07, 7],
  [0, 0],
  [0.071, 8],
  [5, 100],
  [undefined, 1],
])("the top %s of 100 is %d", (topPercentile, count) => {
  const { constraint } = planning.createTopPercentPotentialPlugin();
  const rows = listOf("potentialRank", [null, ...Array.from({ length: 100 }, (_, i) => i + 1)], {
    potentialRankCount: 100,
  });
  expect(rows.filter((row) => constraint(row, at({ topPercentile })))).toHaveLength(count);
});

test("fuel poverty's state overrides its options key by key", () => {
  const { constraint } = planning.createFuelPovertyPriorityPlugin({ threshold: 0.7 });
  const passes = (fuelPovertyPriority?) =>
    constraint({ fuelPovertyScore: 1, carbonSavingPotential: 0.1 }, at({ fuelPovertyPriority }));
  expect([
    passes(),
    passes({ threshold: 0.64 }),
    passes({ weights: { carbonSavingPotential: 1 } }),
  ]).toEqual([false, true, true]);
});

describe("the policy validator", () => {
  const run = (state, options, more = {}) =>
    served([{}], state, {
      endYear: 2027,
      filter: planning.createPolicyTimelineValidatorPlugin(options).constraint,
      ...more,
    });
  const unsound = {
    activePolicies: { soon: 1, 2026: { enabledEntityTypes: "flat", minEfficiencyStandard: "C" } },
  };
  const partial = { activePolicies: { 2026: { note: "x" } }, requiredPolicyYears: [2026, 2030] };

  test("lists every problem", () => {
    expect(run(partial, {})).toBe("0|0");
    expect(() => run(unsound, {})).toThrow(
      /enabledEntityTypes.*minEfficiencyStandard.*"soon".*an object/,
    );
    expect(() => run(partial, { strictCoverage: true })).toThrow("2030 is missing");
  });

  test("checks the current year at every step", () => {
    expect(() => run(partial, { requireCurrentYearPolicy: true })).toThrow(
      /step 2027.*2027 is missing/,
    );
  });

  test("admits nobody when errors are logged", () => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    expect(run(unsound, {}, { onError: "log" })).toBe("|");
    expect(run(partial, { strictCoverage: true }, { onError: "log" })).toBe("|");
    log.mockRestore();
  });
});

test("costs below one count as they are", () => {
  const rows = [
    [2, 0.9],
    [1, 0.1],
    [3, 0],
  ].map(([carbonSavingPotential, estimatedPVCost]) => ({ carbonSavingPotential, estimatedPVCost }));
  expect(ranked(planning.createCostBenefitPrioritiserPlugin(), rows)).toBe("120");
});

test("an entity that lacks a criterion goes last, whichever way it points", () => {
  const plugin = (direction?) =>
    planning.createMultiCriteriaPrioritiserPlugin({
      criteria: [{ name: "n", weight: 1, getValue: (e) => e.n, direction }],
    });
  const rows = listOf("n", [1, undefined, 9, null]);
  expect([
    ranked(plugin(), rows),
    ranked(plugin(-1), rows),
    ranked(plugin(), rows, { mcdaWeights: { n: -1 } }),
  ]).toEqual(["2013", "0213", "0213"]);
  expect(() => plugin("down")).toThrow("1 or -1");
});

test("clusters rank by density and efficiency", () => {
  const rows = [{ infrastructureEfficiency: 2 }, { clusterDensity: 1 }];
  const plugin = planning.createSpatialClusterPrioritiserPlugin();
  expect([
    ranked(plugin, rows),
    ranked(plugin, rows, { spatialClusterWeights: { clusterDensity: 0.5 } }),
  ]).toEqual(["10", "01"]);
});

test("area types are allowed and preferred whatever their case", () => {
  const { constraint: filter, prioritise } = planning.createUrbanRuralStrategyPlugin({
    preferAreaType: "Rural",
  });
  const rows = listOf("areaType", ["URBAN", "", " rural ", "coastal"]);
  expect(served(rows, {}, { filter, prioritise })).toBe("20");
  expect(served(rows, { urbanRuralStrategy: { allowedAreaTypes: ["Coastal"] } }, { filter })).toBe(
    "3",
  );
});

test("the first archetype rule that matches decides", () => {
  const rules = [
    { archetypes: ["flat"], interventionTypes: [], allow: true },
    { listed: true, allow: false },
    { inConservationArea: false, interventionTypes: ["pv"], allow: false },
  ];
  const filter = planning.createArchetypeConstraintPlugin({ rules }).constraint;
  expect(served(listOf("listedStatus", ["N", "None", "II", 0, true]), {}, { filter })).toBe("013");
  expect(
    served(
      listOf("inConservationArea", ["No", "?", "Y"], { interventionType: "pv" }),
      {},
      { filter },
    ),
  ).toBe("12");
  expect(filter({ buildingArchetype: "flat", listedStatus: "I" }, at())).toBe(true);
});

test("flexibility is written onto the entity, and does not compound", () => {
  const { constraint } = planning.createFlexibilityDemandAdjustmentPlugin();
  const entity = { projectedDemandIncreaseKw: 8 };
  const context = at({ defaultFlexibilityPeakReductionFraction: 0.25 });
  expect(constraint(entity, context) && constraint(entity, context)).toBe(true);
  expect(entity).toEqual({ projectedDemandIncreaseKw: 8, effectiveProjectedDemandIncreaseKw: 6 });
});

test("co-benefits are valued and summed", () => {
  const coBenefitsCoefficients = {
    gbpPerFuelPovertyHouseholdLift: 100,
    gbpPerKgNoxReduced: 10,
    gbpPerKgPm25Reduced: 1,
    jobsFtePerMillionGbpCapex: 8,
  };
  const entity = {
    fuelPovertyHouseholdLifts: 1,
    noxReductionKg: 2,
    pm25ReductionKg: 3,
    capexGbp: 5e5,
  };
  expect(
    planning.createCoBenefitsTrackerPlugin().upgrade(entity, at({ coBenefitsCoefficients })),
  ).toEqual({
    year: 2026,
    coBenefitsGbpFuelPoverty: 100,
    coBenefitsGbpNoxComponent: 20,
    coBenefitsGbpPm25Component: 3,
    coBenefitsGbpAirQuality: 23,
    coBenefitsGbpTotal: 123,
    coBenefitsJobsFteEstimate: 4,
  });
});

test.each([
  [{}, 0, 0],
  [{ floorAreaM2: 100, clusterLinearNetworkKm: "" }, 100, 0.2],
  [{ floorAreaM2: 100, clusterFootprintM2: 250_000 }, 100, 1],
  [{ floorAreaM2: 100, clusterLinearNetworkKm: 2 }, 100, 2],
])("a heat network for %o has density %d and %d km of pipe", (entity, density, km) => {
  expect(
    planning
      .createHeatNetworkEconomicsPlugin()
      .upgrade({ annualHeatDemandKwh: 10_000, ...entity }, at()),
  ).toEqual({
    year: 2026,
    heatDensityKwhPerM2: density,
    notionalPipeKm: km,
    notionalHeatNetworkCapexGbp: km * 750_000,
  });
});

describe("pairwise weights", () => {
  const three = (ab, ac, bc) =>
    planning.pairwiseWeights([
      ["a", "b", ab],
      ["a", "c", ac],
      ["b", "c", bc],
    ]);

  test("recover the ratios where comparisons agree", () => {
    const { weights, consistencyRatio } = three(2, 4, 2);
    expect(Object.values(weights)).toEqual([4 / 7, 2 / 7, 1 / 7].map((w) => expect.closeTo(w, 12)));
    expect(consistencyRatio).toBeCloseTo(0, 12);
  });

  test.each([
    [3, 5, 3, true],
    [9, 1 / 9, 8, false],
  ])("match the closed form for three criteria: %d, %d, %d", (ab, ac, bc, consistent) => {
    const result = three(ab, ac, bc);
    const root = Math.cbrt(ac / (ab * bc));
    expect(result.consistencyRatio).toBeCloseTo((root + 1 / root - 2) / 2 / 0.58, 10);
    expect(result.weights.a / result.weights.b).toBeCloseTo(Math.cbrt((ab * ac * ab) / bc), 10);
    expect(result.consistent).toBe(consistent);
  });

  test("need every pair, once, as a positive ratio", () => {
    expect(() =>
      planning.pairwiseWeights([
        ["a", "b", 2],
        ["a", "c", 2],
      ]),
    ).toThrow('"b" with "c"');
    expect(() =>
      planning.pairwiseWeights([
        ["a", "b", 2],
        ["b", "a", 2],
      ]),
    ).toThrow("Keep one");
    expect(() => three(0, 1, 1)).toThrow("Give a ratio");
  });
});
