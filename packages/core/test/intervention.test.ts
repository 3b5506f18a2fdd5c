import { describe, expect, test, vi } from "vitest";
import * as core from "../src/index.js";
import { chosen, intervention } from "./support/run.js";

const { arrayAdapter, Intervention, registerPlugin, registerPredicate, SimulationError } = core;
const abc = [
  { id: "a", n: 1 },
  { id: "b", n: 3 },
  { id: "c", n: 2 },
];
const order = (options, rows = abc) =>
  chosen(intervention(rows, options).simulate())[2026].join("");

test("a run calls its hooks in order, filtering all before it transforms any", () => {
  const calls = [];
  const note = (name) => (first) => calls.push(`${name} ${first.id ?? first.year ?? first}`);
  const names = ["init", "initYear", "filter", "transform", "finaliseYear", "finalise"];
  const hooks = Object.fromEntries(names.map((name) => [name, note(name)]));
  intervention(abc.slice(0, 2), hooks).simulate();
  expect(calls.join(", ")).toBe(
    "init 2026, initYear 2026, filter a, filter b, transform a, transform b, finaliseYear 2026, finalise 2026",
  );
});

test("any result with a key is an event, numbered across steps and not merged into the entity", () => {
  const results = [undefined, null, {}, { installed: false }];
  const result = intervention([{}, {}, {}, { uprn: 7 }], {
    endYear: 2027,
    transform: () => results[results.push(results.shift()) - 1],
  }).simulate();
  const stats = { installed: false, entity: 7, building: 7, year: 2027, step: 2027, order: 2 };
  expect(result.metrics[2027]).toStrictEqual([{ entity: 7, building: 7, stats }]);
  expect(result.entities[3]).toEqual({ uprn: 7 });
  expect(result.buildings).toBe(result.entities);
});

test("an id is id, uprn, UPRN or the row's position", () => {
  const rows = [{ id: 0, uprn: "x" }, { uprn: "u" }, { UPRN: "U" }, null, {}];
  expect(order({}, rows)).toBe("0uU4");
});

test("aliases are one property, and options can be changed until a run starts", () => {
  const [apply, upgrade, setupBuilding] = [
    () => ({ a: 1 }),
    () => ({ u: 1 }),
    (row) => ({ ...row, x: 1 }),
  ];
  const made = new Intervention("x", { upgrade, apply, setupBuilding });
  expect([made.transform, made.upgrade, made.setupEntity]).toEqual([apply, apply, setupBuilding]);
  expect([made.entities, made.simulatedFacet, made.description]).toEqual([null, null, ""]);
  made.upgrade = upgrade;
  const { init } = made;
  made.init = (context) => void (init(context), (context.state.wrapped = true));
  const result = made.update({ facet: arrayAdapter(abc), startYear: 1, endYear: 1 }).simulate();
  expect([result.state, result.metrics[1][0].stats.u]).toEqual([{ wrapped: true }, 1]);
  expect(made.entities[0].x).toBe(1);
});

test("without years it warns and runs nothing", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const made = intervention(abc, { endYear: null });
  expect(made.isSeed()).toBe(true);
  expect(made.simulate()).toMatchObject({ state: {}, metrics: {}, entities: [] });
  expect(warn).toHaveBeenCalledWith("[Test]", expect.stringContaining("endYear"));
  warn.mockRestore();
});

test("an entity is treated every step, or only once if asked", () => {
  const spent = (once) => {
    const budget = new Map([["budget", 50_000]]);
    const transform = (_, { resources }) => resources.consume("budget", 1000) && { cost: 1000 };
    intervention([{}], { endYear: 2031, once, transform }).simulate(null, budget);
    return 50_000 - budget.get("budget");
  };
  expect([spent(undefined), spent(true)]).toEqual([6000, 1000]);
});

test("the first link of a chain with a real result wins", () => {
  const never = vi.fn();
  const upgradeChain = [() => ({ year: 1, step: 1 }), (e) => (e.n > 1 ? { won: 1 } : null), never];
  expect(order({ upgradeChain })).toBe("bc");
  expect(never).toHaveBeenCalledTimes(1);
});

describe("steps", () => {
  const seen = (options) =>
    Object.entries(intervention([{}], options).simulate().metrics).map(([key, [{ stats }]]) => [
      key,
      stats.year,
    ]);

  test("may be months", () => {
    expect(seen({ timestep: "month" })).toHaveLength(12);
    expect(seen({ timestep: "month", endYear: 2027, startMonth: 12, endMonth: 1 })).toEqual([
      ["2026-12", 2026],
      ["2027-01", 2027],
    ]);
  });

  test("may be labels, with or without years", () => {
    const steps = ["pilot", { label: "rollout", year: 2030 }];
    expect(seen({ startYear: null, steps })).toEqual([
      ["pilot", null],
      ["rollout", 2030],
    ]);
  });

  test.each([
    [{ endYear: 2020 }, /before the start/],
    [{ endYear: 1e8 }, /the limit is 10000/],
    [{ steps: ["a", "a"] }, /listed twice/],
    [{ timestep: "week" }, /Use "year" or "month"/],
    [{ timestep: "month", endMonth: 13 }, /2026-13/],
  ])("are checked: %o", (options, message) => expect(() => seen(options)).toThrow(message));
});

describe("the caller's rows", () => {
  const freeze = (value) => (
    Object.values(value).forEach((each) => typeof each === "object" && freeze(each)),
    Object.freeze(value)
  );

  test.each([
    undefined,
    (row) => row,
    (row) => ({ ...row }),
    (row) => Object.assign(row, { x: 1 }),
  ])("are never changed, however entities are set up", (setupEntity) => {
    const geometry = { type: "Point", coordinates: [0, 0] };
    const rows = freeze([{ history: [{ at: 1 }], seen: new Set(), geometry }]);
    const transform = (e) => ({ count: e.history.push(++e.history[0].at) + e.seen.add(1).size });
    const made = intervention(rows, { setupEntity, transform });
    expect(made.simulate()).toEqual(made.simulate());
    expect(rows[0].seen.size).toBe(0);
    expect(made.entities[0].geometry).toBe(geometry);
  });

  test("may refer to each other in long circles", () => {
    const rows = Array.from({ length: 20_000 }, (_, id) => ({ id }));
    rows.forEach((row, i) => (row.next = rows[(i + 1) % rows.length]));
    const { entities } = intervention(rows).simulate();
    expect([entities[0].next.next.id, entities[0].next === rows[1]]).toEqual([2, false]);
  });

  test("may be a Table", () => {
    expect(order({ facet: core.Table.fromRows(abc), score: (e) => e.n })).toBe("bca");
  });
});

test("given entities are changed in place, and matched to rows by id as text", () => {
  const given = [{ id: 1, kw: 5 }, null, { id: 2 }];
  const setupEntity = (row, existing) => ({ cost: row.cost + existing.kw });
  const result = intervention([{ id: "1", cost: 10 }], { setupEntity }).simulate(given);
  expect(result.entities[0]).toBe(given[0]);
  expect(result.entities).toEqual([{ id: 1, kw: 5, cost: 15 }, { id: 2 }]);
});

describe("resources", () => {
  const use = (stocks, work) =>
    intervention([], {
      init: ({ resources, state }) => void (state.got = work(resources)),
    }).simulate(null, stocks).state.got;

  test("given as an object are copied, and allow for rounding", () => {
    const stocks = { kw: 0.3 };
    const work = (r) => [
      r.consume("kw", 0.1),
      r.consume("kw", 0.2),
      r.has("kw", 0.01),
      r.get("kw"),
      r.get("x"),
    ];
    expect(use(stocks, work)).toEqual([true, true, false, 0, undefined]);
    expect(stocks.kw).toBe(0.3);
  });

  test.each([-5, NaN, undefined, "1,200"])("cannot be consumed by %s", (amount) => {
    expect(() => use({ kw: 9 }, (r) => r.consume("kw", amount))).toThrow(/"kw"/);
  });
});

describe("random numbers", () => {
  const rows = Array.from({ length: 1000 }, (_, id) => ({ id }));
  const draw = (options) => chosen(intervention(rows, options).simulate())[2026];

  test("select about half at one half, the same for the same seed", () => {
    const filter = (_, context) => context.random() < 0.5;
    expect(Math.abs(draw({ filter }).length - 500)).toBeLessThan(50);
    expect(draw({ filter })).toEqual(draw({ filter }));
    expect(draw({ filter, seed: 0 })).not.toEqual(draw({ filter }));
  });

  test("shuffle repeatably", () => {
    expect(draw({ prioritise: "random" })).toEqual(draw({ prioritise: "random" }));
    expect(draw({ prioritise: "random" })).not.toEqual(draw({}));
  });

  test("restart from a given seed, even zero", () => {
    expect(
      draw({ filter: (_, { random }) => random(0)() === core.seededRandom(0)() }),
    ).toHaveLength(1000);
  });
});

describe("names", () => {
  test("are resolved after init, and split at the last colon", () => {
    const manifest = { name: "a:b", version: "1.0.0", kind: "constraint", entry: "x" };
    const init = () => {
      registerPlugin({ manifest, constraint: (e) => e.n > 1 });
      registerPredicate("least", (a, b) => a.n - b.n);
    };
    expect(order({ init, filter: "a:b:constraint", prioritise: "least" })).toBe("cb");
    expect(order({ filter: core.combineConstraints("a:b:constraint", (e) => e.n < 3) })).toBe("c");
    expect(() => order({ filter: "a:b:constrant" })).toThrow('Did you mean "a:b:constraint"?');
    expect(() => order({ filter: "a:b:constructor" })).toThrow("Unknown name");
  });

  test("of options are checked", () => {
    expect(() => order({ prioritize: "random" })).toThrow('Did you mean "prioritise"?');
  });

  test("are registered only with a function", () => {
    expect(() => registerPredicate("x", 3)).toThrow("needs a name and a function");
    expect([core.getPredicate("x"), core.getPlugin("x")]).toEqual([null, undefined]);
  });

  test("every problem with a plugin is listed", () => {
    const manifest = {
      name: "",
      version: "1",
      kind: ["prioritiser", "x"],
      exports: { a: 1 },
      trusted: 1,
      configSchema: 1,
      compat: { package: "other", maxVersion: "2" },
    };
    expect(core.validateManifest(manifest).errors).toHaveLength(9);
    expect(core.validatePluginRegistration({ manifest }).errors.at(-1)).toMatch("prioritise");
    expect(() => registerPlugin({ manifest })).toThrow("manifest.version");
    const compat = { package: "interactive-scenario-modeller", minVersion: "99.0.0" };
    const sound = { name: "x", version: "1.0.0-rc.1", kind: "composite", entry: "x", compat };
    expect(core.validatePluginRegistration({ manifest: sound })).toEqual({
      valid: true,
      errors: [],
    });
  });
});

describe("a callback that throws", () => {
  const boom = (entity) => {
    if (entity.id === "b" || !entity.id) throw new RangeError("No data.");
    return { ...entity };
  };

  test.each([
    ["setupEntity", 'setupEntity on entity "b"'],
    ["init", "init"],
    ["initYear", "initYear at step 2026"],
    ["filter", 'filter at step 2026 on entity "b"'],
    ["prioritise", 'prioritise at step 2026 on entity "b" against "a"'],
    ["transform", 'transform at step 2026 on entity "b"'],
    ["finaliseYear", "finaliseYear at step 2026"],
    ["finalise", "finalise"],
  ])("in %s stops the run and says where", (phase, place) => {
    expect(() => order({ [phase]: boom })).toThrow(`"Test" failed in ${place}: No data.`);
  });

  test("is the error's cause", async () => {
    const error = await Promise.resolve({ filter: boom })
      .then(order)
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(SimulationError);
    expect(error).toMatchObject({
      phase: "filter",
      step: 2026,
      entity: "b",
      cause: { name: "RangeError" },
    });
  });

  test("can be logged instead", () => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    expect(order({ onError: "log", filter: boom })).toBe("ac");
    expect(order({ onError: "log", transform: boom })).toBe("ac");
    expect(log).toHaveBeenCalledTimes(2);
    expect(order({ onError: "log", prioritise: () => boom({}) })).toBe("abc");
    log.mockRestore();
  });
});

test.each([
  [{ filter: "nowhere" }, /filter: Unknown name "nowhere"/],
  [{ prioritise: "nowhere" }, /prioritise: Unknown name/],
  [{ transform: "nowhere" }, /transform: Unknown name/],
  [{ upgradeChain: ["nowhere"] }, /transform: Unknown name/],
  [{ filter: async () => false }, /filter .* promise/],
  [{ filter: core.combineConstraints(async () => false) }, /promise/],
  [{ transform: () => Promise.reject(new Error("late")) }, /transform .* promise/],
  [{ upgradeChain: [async () => ({ a: 1 })] }, /promise/],
  [{ prioritise: async () => 1 }, /promise/],
  [{ score: async () => 1 }, /promise/],
  [{ init: async () => {} }, /promise/],
  [{ setupEntity: async (row) => row }, /promise/],
  [{ setupEntity: () => {} }, /Return the entity/],
  [{ prioritise: (a, b) => a.n > b.n }, /not a number. Subtract/],
  [{ score: () => 1, prioritise: () => 1 }, /Remove one/],
  [{ facet: abc }, /arrayAdapter/],
])("a mistake in the program is an error, even when logging: %o", (options, message) => {
  expect(() => order(options)).toThrow(message);
  expect(() => order({ ...options, onError: "log" })).toThrow(message);
});
