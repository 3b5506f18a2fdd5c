import { describe, expect, it } from "vitest";
import { runDiffusion, unitYears } from "../src/index.js";
import {
  bothModes,
  BY_GAS,
  BY_HYDROGEN,
  COAL,
  FURNACE,
  GAS,
  HYDROGEN,
  NEVER_OPENS,
  pipeline,
  prepare,
  run,
  story,
  works,
} from "./support/works.js";

const stories = (input, settings, row = 0) => bothModes(input, settings).map((r) => story(r, row));
const inBoth = (events) => [events, events];
const at = (result, year) => unitYears(result)[0].find((unit) => unit.year === year);
const KM_PER_DEGREE = (6371 * Math.PI) / 180;

describe("reinvestment", () => {
  it.each([
    [50, FURNACE],
    [80, FURNACE],
    [100, BY_GAS],
    [180, BY_HYDROGEN],
    [200, BY_HYDROGEN],
  ])(
    "at a CO2 price of %i picks process %i: the cheapest, then the standing one, then the lowest id",
    (co2Price, process) => {
      expect(stories(works(), { co2Price, endYear: 2030 })).toEqual(
        inBoth([`2030 builds ${process}`]),
      );
    },
  );

  it("rebuilds a unit that is overdue at the start, which the reference never does", () => {
    const [corrected, reference] = bothModes(
      works({ units: [{ year_of_last_reinvestment: 1995 }] }),
      { co2Price: 100 },
    );
    expect(story(corrected)).toEqual(["2022 builds 39", "2042 builds 39"]);
    expect(story(reference)).toEqual([]);
    expect(reference.warnings).toContain("Overdue in 2022, and so never rebuilt: 1 unit (1).");
  });

  it("rebuilds a unit whose year is stepped over", () => {
    expect(stories(works(), { co2Price: 100, yearStep: 5 })).toEqual([["2032 builds 39"], []]);
  });

  it("rebuilds a unit that a fuel switch has made overdue", () => {
    const input = works({
      units: [{ id_process: BY_GAS }],
      processes: { [BY_HYDROGEN]: { lifetime_in_years: 12 } },
    });
    expect(stories(input, { co2Price: { 2024: 100, 2025: 200 }, endYear: 2030 })).toEqual([
      ["2025 switches to 38", "2026 builds 38"],
      ["2025 switches to 38"],
    ]);
  });

  it("books an investment, net of funding, that the input dates inside the run", () => {
    const funded = { investment_funding_2015: 28, investment_funding_2050: 0 };
    const input = works({
      units: [{ year_of_last_reinvestment: 2023 }],
      processes: { [FURNACE]: funded },
    });
    expect([...run(input, { endYear: 2024 }).totals.investmentEur]).toEqual([0, 73_000, 0]);
  });
});

describe("a fuel switch", () => {
  const input = (more = {}) => works({ units: [{ id_process: BY_GAS }], ...more });

  it("cannot make a blast furnace for free, as it does in the reference", () => {
    expect(stories(input(), { co2Price: 20, endYear: 2029 })).toEqual([
      [],
      ["2022 switches to 11"],
    ]);
  });

  it("goes to hydrogen and back without moving the due year", () => {
    const co2Price = { 2023: 100, 2024: 200, 2026: 200, 2027: 100 };
    expect(stories(input(), { co2Price, endYear: 2030 })).toEqual(
      inBoth(["2024 switches to 38", "2027 switches to 39", "2030 builds 39"]),
    );
  });

  it("heeds a subsidy, which the reference does only on reinvesting", () => {
    const subsidised = input({ carriers: { [HYDROGEN]: { subsidies: 5 } } });
    expect(stories(subsidised, { co2Price: 100, endYear: 2030 })).toEqual([
      ["2022 switches to 38", "2030 builds 38"],
      ["2030 builds 38"],
    ]);
  });
});

describe("hydrogen", () => {
  const settings = { co2Price: 200, endYear: 2030 };

  it("is within reach at 49 km and not at 51", () => {
    const away = (km) => works({ site: { longitude: 10 + km / KM_PER_DEGREE } });
    expect(stories(away(49), settings)).toEqual(inBoth(["2030 builds 38"]));
    expect(stories(away(51), settings)).toEqual(inBoth(["2030 builds 39"]));
  });

  it("reaches every site when pipelines are off, even in the first year", () => {
    const { tables } = works({ units: [{ year_of_last_reinvestment: 2002 }] });
    for (const result of bothModes({ tables }, { ...settings, pipelines: false })) {
      expect(story(result)).toEqual(["2022 builds 38"]);
      expect(at(result, 2022).distanceKm).toBe(0);
    }
  });

  it("counts in the first year, but not in the reference", () => {
    expect(stories(works(), { ...settings, startYear: 2030 })).toEqual([
      ["2030 builds 38"],
      ["2030 builds 39"],
    ]);
  });

  it("stays once every pipeline is open, when the reference forces a due unit off it", () => {
    const input = works({
      units: [{ id_process: BY_HYDROGEN }],
      lines: [pipeline(2000), pipeline(2030, 20)],
    });
    expect(stories(input, settings)).toEqual([["2030 builds 38"], ["2030 builds 39"]]);
  });

  it("is kept, with a warning, by a unit that already burns it far from a pipeline", () => {
    const input = works({
      units: [{ id_process: BY_HYDROGEN, production_in_tons: 1e6 }],
      site: { longitude: 12 },
    });
    for (const result of bothModes(input, settings)) {
      expect(story(result)).toEqual(["2030 builds 38"]);
      expect(result.warnings).toEqual([
        "Kept on hydrogen with no pipeline in reach, first in 2022: 1 unit (1).",
      ]);
    }
  });

  it("is dropped by a small unit whose pipeline charge outweighs its saving", () => {
    // 222 km costs 22,239 EUR a year, and hydrogen saves 10 EUR on each of 1,000 t.
    const input = works({ units: [{ id_process: BY_HYDROGEN }], site: { longitude: 12 } });
    expect(stories(input, settings)).toEqual(inBoth(["2030 builds 39"]));
  });

  it("is measured along the ground, where the reference swaps the axes", () => {
    const input = works({
      site: { longitude: 0.6, latitude: 60 },
      lines: [pipeline(2025, 0), NEVER_OPENS],
    });
    const [corrected, reference] = bothModes(input, settings);
    const across = 6371 * Math.asin(Math.sin((0.6 * Math.PI) / 180) / 2);
    expect(at(corrected, 2024).distanceKm).toBeNaN();
    expect(at(corrected, 2025).distanceKm).toBeCloseTo(across, 8);
    expect(at(reference, 2025).distanceKm).toBeCloseTo(0.6 * KM_PER_DEGREE, 8);
    expect([story(corrected), story(reference)]).toEqual([["2030 builds 38"], ["2030 builds 39"]]);
  });
});

describe("supply", () => {
  const settings = { co2Price: 200, endYear: 2030 };

  it("is shared within a region, where the reference gives all of it to each unit", () => {
    const input = works({ units: [{}, {}], carriers: { [HYDROGEN]: { availability: 15_000 } } });
    expect(stories(input, settings, 0)).toEqual(inBoth(["2030 builds 38"]));
    expect(stories(input, settings, 1)).toEqual([["2030 builds 39"], ["2030 builds 38"]]);
  });

  it("limits feedstock too, which the reference does not test", () => {
    const input = works({
      processes: {
        [BY_HYDROGEN]: { fuel_demand_in_gj_per_ton: 0, feedstock_demand_in_gj_per_ton: 10 },
      },
      carriers: { [HYDROGEN]: { availability: 10_000 } },
    });
    expect(stories(input, settings)).toEqual([["2030 builds 39"], ["2030 builds 38"]]);
  });

  it("is freed by a unit that leaves a carrier", () => {
    const input = works({
      units: [{ id_process: BY_GAS }, {}],
      carriers: { [GAS]: { availability: 15_000 }, [HYDROGEN]: { availability: 15_000 } },
    });
    expect(story(run(input, settings), 1)).toEqual(["2030 builds 39"]);
  });

  it("does not stop a standing plant, but is reported", () => {
    for (const result of bothModes(works({ carriers: { [COAL]: { availability: 1 } } }), {
      co2Price: 0,
      endYear: 2030,
    })) {
      expect(story(result)).toEqual(["2030 builds 11"]);
      expect(result.warnings[0]).toMatch(
        /needs more of a carrier than its region has, first in 2022/,
      );
    }
  });
});

describe("costs", () => {
  it("credit exported steam, which the reference drops with a warning", () => {
    const input = works({ processes: { [FURNACE]: { steam_demand_in_gj_per_ton: -1 } } });
    const [corrected, reference] = bothModes(input, { co2Price: 50 });
    expect(corrected.totals.productionCostEur[0]).toBeCloseTo(1000 * (10 + 18 + 45), 6);
    expect(corrected.totals.emissionTons[0]).toBeCloseTo(900, 9);
    expect(reference.totals.productionCostEur[0]).toBeCloseTo(1 + 1000 * (10 + 20 + 50), 6);
    expect(reference.warnings[0]).toMatch(/negative steam demand of process 11.*is ignored/);
  });

  it("follow prices geometrically to 2030 and in a line after", () => {
    const result = run(works({ carriers: { [COAL]: { cost: [2, 8, 4] } } }), { co2Price: 0 });
    expect([2026, 2040].map((year) => at(result, year).perTon.uses[1].cost)).toEqual([40, 60]);
  });

  it("rise in a line from a price of zero, where the reference has no number", () => {
    const [corrected, reference] = bothModes(works({ carriers: { [COAL]: { cost: [0, 8, 8] } } }));
    expect(at(corrected, 2026).perTon.uses[1].cost).toBe(40);
    expect(at(reference, 2026).perTon.uses[1].cost).toBeNaN();
    expect(reference.warnings.join()).toMatch(/cannot grow geometrically from 0 to 8/);
  });

  it("extrapolate the two CO2 anchors, and hold a path flat outside its years", () => {
    const model = prepare(works(), { co2Price: { 2040: 200, 2030: 100 }, endYear: 2064 });
    const prices = (changes) =>
      [2022, 2036, 2064].map((year) => at(runDiffusion(model, changes), year).perTon.co2Price);
    expect(prices({})).toEqual([100, 160, 200]);
    expect(prices({ co2Price2050: 220 })).toEqual([80, 150, 290]);
  });
});
