import { loadScenario, parseScenario, runScenario } from "@ism/scenario";
import fc from "fast-check";
import { expect, test } from "vitest";
import { quotedText, spelt } from "../src/rules/edits/formula.js";
import {
  readFilter,
  readRank,
  readRate,
  textIn,
  writeFilter,
  writeRank,
  writeRate,
} from "../src/rules/edits/phrases.js";
import {
  filterInWords,
  firstCondition,
  subjectOf,
  testsFor,
  withTest,
} from "../src/rules/pickers/subjects.js";
import { columns } from "../src/rules/service.js";

test("whatever the lists write, they read back", () => {
  const awkward = fc
    .array(fc.constantFrom(..."a é 1 \" ' ` \\ , ] not true year".split(" "), " and ", " or "), {
      minLength: 1,
      maxLength: 4,
    })
    .map((parts) => parts.join(""));
  const column = awkward.map(spelt);
  const text = awkward.map(quotedText);
  const value = fc.oneof(
    text,
    column,
    fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
  );
  const of = (tests: string[], values) =>
    fc.record({ column, test: fc.constantFrom(...tests), values });
  const condition = fc.oneof(
    of(["==", "!=", "<", "<=", ">", ">="], fc.tuple(value)),
    of(["in", "not in"], fc.array(value, { maxLength: 3 })),
    of(["contains"], fc.tuple(text)),
    of(["missing", "not missing"], fc.constant([])),
  );
  const filters = fc.record({
    joiner: fc.constantFrom("and", "or"),
    conditions: fc.array(condition, { minLength: 2, maxLength: 4 }),
  });
  fc.assert(
    fc.property(filters, awkward, (filter, word) => {
      expect(readFilter(writeFilter(filter)!)).toEqual(filter);
      expect(textIn(quotedText(word))).toBe(word);
      const rank = { column: spelt(word), per: spelt(word), isLowestFirst: true };
      expect(readRank(writeRank(rank)!)).toEqual(rank);
      const rate = { parameter: word, column: spelt(`${word}2`) };
      expect(readRate(String(writeRate(rate)), [word])).toEqual(rate);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("a formula that says more than the lists can is left alone", () => {
  for (const filter of [
    "a > 1 and b > 2 or c > 3",
    "not a > 1",
    "a + 1 > 2",
    "a > 1 + b",
    "a > 1 and",
    'has("x")',
    "false",
    "a > f(1)",
  ])
    expect(readFilter(filter), filter).toBeNull();
  for (const priority of ["a / b / c", "a - b", "random()", "1"])
    expect(readRank(priority), priority).toBeNull();
  for (const amount of ["a * b", "2 * p", "2 * a * 3", "a / 2", ""])
    expect(readRate(amount, ["p"]), amount).toBeNull();
  expect(readRate("`a` * 1e3", [])).toEqual({ figure: 1000, column: "a" });
});

test("every comparison on offer runs, on every kind of column", async () => {
  const csv =
    'year,sold on,listed,kind,empty\n1.25,2020-01-31,true,"a ""b""",\n,,,,\n7,2021-05-01,false,c\\,\n';
  const load = (filters: string[]) => {
    const interventions = filters.map((filter, name) => ({ name, filter }));
    const scenario = {
      version: 1,
      entities: { file: "a.csv" },
      time: { start: 2026, end: 2026 },
      interventions,
    };
    return loadScenario(parseScenario(JSON.stringify(scenario)), {
      read: () => new TextEncoder().encode(csv),
    });
  };
  const data = columns({ model: await load([]) });
  expect(data.entities.slice(0, 4).map(({ type }) => type)).toEqual([
    "number",
    "date",
    "boolean",
    "text",
  ]);
  for (const { name, filled } of data.entities) {
    const subject = subjectOf(data, spelt(name));
    const first = firstCondition(spelt(name), subject);
    const filters = testsFor(subject).map(([each]) =>
      writeFilter({ joiner: "and", conditions: [withTest(first, each, subject)] })!,
    );
    const { interventions } = runScenario(await load(filters)).summary;
    expect(interventions[0].events > 0, name).toBe(filled > 0);
  }
});

test("a filter is told in words", () => {
  expect(
    filterInWords('YearBuilt < 1980 and `EPC band` in ["E", "F"] and sold > "2020-01-01"'),
  ).toBe(
    'year built is less than 1980, and EPC band is one of "E", "F", and sold is after "2020-01-01".',
  );
});
