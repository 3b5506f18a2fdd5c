import { Table } from "@ism/core";
import { describe, expect, test } from "vitest";
import { explain } from "../src/index.js";
import { load, run } from "./support/load.js";

const files = {
  "homes.csv": Table.fromRows([
    {
      id: "a",
      n: 4,
      gap: null,
      name: "Old Mill",
      "Owner's area (ft²)": 90,
      sold: new Date("2020-05-01"),
      lon: 0,
      lat: 0,
    },
    { id: "b", n: 1, gap: 1, name: "Barn", "Owner's area (ft²)": 10, sold: null, lon: 1, lat: 1 },
  ]),
};

async function valueOf(expression) {
  const scenario = {
    columns: { value: expression },
    interventions: [{ name: "x", filter: "missing(value)" }],
  };
  return explain(await load(scenario, files), "a").turns[0].values.value;
}

test.each([
  ["1 + 2 * 3 ^ 2", 19],
  ["-2^2", -4],
  ["2^3^2", 512],
  ["2^-1", 0.5],
  ["10 - 4 - 3", 3],
  ["12 / 2 / 3", 2],
  ["-7 % 3", 2],
  ["7 % -3", -2],
  ["1.5e3 + .5", 1500.5],
  ["n / 0", null],
  ["n % 0", null],
  ["sqrt(-1)", null],
  ["log(0)", null],
  ["exp(1000)", null],
  ["log(exp(2))", 2],
  ["round(2.5)", 3],
  ["round(-2.5)", -3],
  ["round(1.005, 2)", 1.01],
  ["round(1250, -2)", 1300],
  ["floor(-0.5) + ceil(0.5) + abs(-3)", 3],
  ["min(3, n, 2) + max(1, n)", 6],
  ["min(n, gap)", null],
  ["gap ^ 0", null],
  ["gap + 1", null],
  ["gap == gap", null],
  ["gap != 1", null],
  ["not gap > 1", null],
  ["false and gap > 1", false],
  ["true and gap > 1", null],
  ["gap > 1 or true", true],
  ["gap > 1 or false", null],
  ["not n == 4 or true", true],
  ["true or true and false", true],
  ["if(gap > 0, 1, 2)", 2],
  ["coalesce(gap, gap, n)", 4],
  ["missing(gap)", true],
  ["n in [1, 2 + 2]", true],
  ["n not in [4]", false],
  ["n in [1, gap]", null],
  ["n in [4, gap]", true],
  ["gap in [1]", null],
  ["n in []", false],
  ['name in ["Barn", "Old Mill"]', true],
  ['name == "old mill"', false],
  ["lower(name)", "old mill"],
  ["contains(name, 'Mill')", true],
  ['name > "Barn" and name <= "Z"', true],
  ['"say \\"hi\\""', 'say "hi"'],
  ["`Owner's area (ft²)` / 9", 10],
  ['sold >= "2020-05-01"', true],
  ["yearOf(sold)", 2020],
  ["year + step", 2026],
  ["round(distanceKm(1, 0), 3)", 111.195],
  ["annuity(0, 20)", 0.05],
  ['has("x")', false],
])("%s is %o", async (expression, expected) => {
  expect(await valueOf(expression)).toBe(expected);
});

test.each([
  ["nmae", 'Unknown column or parameter "nmae". Did you mean "name"?'],
  ["constructor", "Unknown column"],
  ["rond(n)", 'Did you mean "round"?'],
  ['has("y")', 'Unknown intervention "y". Did you mean "x"?'],
  ["has(name)", "name of an intervention in quotes"],
  ["name + 1", '"+" needs a number, but name is text'],
  ['n == "4"', 'n is a number and "4" is text'],
  ["n and true", "needs true or false"],
  ['if(true, 1, "a")', "values of one type"],
  ["if(true, 1)", "Write it as if(test, a, b)"],
  ['sold > "2020-02-30"', "not a date"],
  ["area", "has no areas"],
  ["distanceKm(47, -122)", "(lon, lat)"],
  ["n = 4", "Write =="],
  ["n > 1 && n < 5", "lower-case words"],
  ["1 < n < 5", "two values at a time"],
  ["1,000", "thousands separators"],
  ["name == “Barn”", "straight quotes"],
  ["floor area", "backticks"],
  ["name.length", "cannot be read"],
  ["(n + 1", "missing value or bracket"],
  ["", "ends too soon"],
])("%s is refused", async (expression, message) => {
  await expect(valueOf(expression)).rejects.toThrow(message);
});

test.each([
  ["length", "1+".repeat(6000) + "1", "at most 10000 characters"],
  ["brackets", `${"(".repeat(101)}1${")".repeat(101)}`, "nested at most 100"],
  ["signs", `${"-".repeat(9000)}n`, "at most"],
  ["operations", "n+".repeat(600) + "1", "at most 500 operations"],
])("too much %s is refused", async (_, expression, message) => {
  await expect(valueOf(expression)).rejects.toThrow(message);
});

test("a long chain of columns is refused in either order, and a doubling one is computed once", async () => {
  const chain = (length, link) => [
    ["c0", "n"],
    ...Array.from({ length }, (_, i) => [`c${i + 1}`, link(`c${i}`)]),
  ];
  const long = chain(3000, (previous) => `${previous} + 1`);
  for (const entries of [long, long.toReversed()]) {
    await expect(load({ columns: Object.fromEntries(entries) }, files)).rejects.toThrow(
      "at most 500",
    );
  }
  const columns = Object.fromEntries(chain(60, (previous) => `${previous} + ${previous}`));
  const { totals } = await run(
    { columns, interventions: [{ name: "x", outcomes: { n: "c60" } }] },
    files,
  );
  expect(totals.n).toBe(5 * 2 ** 60);
});

describe("random()", () => {
  const draws = async (ids, extra = {}, before: object[] = []) => {
    const draw = {
      name: "x",
      lifetime: 1,
      outcomes: { first: "random()", gap: "random() - random()" },
    };
    const { rows } = await run(
      { interventions: [...before, draw], ...extra },
      { "homes.csv": `id\n${ids.join("\n")}` },
    );
    return rows
      .filter((row) => row.id === "b" && row.intervention === "x")
      .flatMap((row) => [row.first, row.gap]);
  };

  test("differs by step, place and seed", async () => {
    const values = [...(await draws(["a", "b"])), ...(await draws(["a", "b"], { seed: 2 }))];
    expect(new Set(values).size).toBe(12);
  });

  test("does not depend on the other rows or interventions", async () => {
    expect(await draws(["b", "z", "y"], {}, [{ name: "w" }])).toEqual(await draws(["a", "b"]));
  });
});
