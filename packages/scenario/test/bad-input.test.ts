import { InputError } from "@ism/core";
import { expect, test } from "vitest";
import { parseScenario } from "../src/index.js";
import { load } from "./support/load.js";

const GOOD = `version: 1
entities:
  file: homes.csv
  id: id
parameters:
  budget: 100
columns:
  twice: 2 * cost
time: { start: 2026, end: 2030 }
limits:
  money: { amount: budget, renews: true }
interventions:
  - name: survey
  - name: fix
    requires: [survey]
    filter: cost > 0
    uses: { money: twice }
    set: { cost: 0 }
`;
const files = { "homes.csv": "id,cost,tech\na,1,gas\n" };

test.each([
  ["version: 1", "version: 2\nfuture: true", 1, "is version 2, and this release"],
  ["version: 1", "name: x", 1, '"version" is missing'],
  ["entities:", "entites:", 2, 'Unknown key "entites". Did you mean "entities"?'],
  ["homes.csv", "home.csv", 3, 'was not found. Did you mean "homes.csv"?'],
  ["  id: id", "\tid: id", 4, "Replace the tabs"],
  ["id: id", "id: ID", 4, 'Did you mean "id"?'],
  ["id: id", "where: cost > 5", 4, "true for no row"],
  ["id: id", "where: year > 5", 4, "cannot follow the year"],
  ["id: id", "x: cost", 4, 'both "x" and "y"'],
  ["budget: 100", "budget: 100\n  budget: 5", 7, "given twice"],
  ["budget: 100", "budget: { soon: 1 }", 6, "years with numbers"],
  ["budget: 100", "budget: 1,000", 11, "budget is text"],
  ["budget: 100", "budget: 100\n  cost: 1", 7, "already a column of the data"],
  ["twice: 2 * cost", "twice: 1\n  year: 1", 9, "already a built-in"],
  ["2 * cost", "half * 4\n  half: twice / 4", 9, "circular: twice → half → twice"],
  ["2 * cost", "`cost` * 2", 8, "single quotes around an expression"],
  ["end: 2030", "end: 99999999", 9, "the limit is 10000"],
  [", end: 2030", "", 9, 'either "start" and "end"'],
  ["amount: budget", "amount: 5,000", 11, "a comma ends the value"],
  ["amount: budget", "amount: cost", 11, 'Unknown column or parameter "cost"'],
  ["amount: budget", "amount: random()", 11, "only in columns and interventions"],
  ["renews: true", "renews: yes", 11, "must be true or false"],
  ["renews: true", "carry: true", 11, 'needs "renews: true"'],
  ["renews: true", "parent: up", 11, 'needs a "file"'],
  ["renews: true", "by: tehc", 11, 'Did you mean "tech"?'],
  ["name: fix", "name: survey", 14, "Two interventions"],
  ["[survey]", "[survy]", 15, 'Unknown intervention "survy". Did you mean "survey"?'],
  ["[survey]", "[fix]", 15, "requires itself"],
  ["[survey]", "survey", 15, "must be a list"],
  ["filter: cost > 0", "filter: cost", 16, "A filter needs true or false"],
  ["filter: cost > 0", "filter:", 16, '"filter" is empty'],
  ["filter: cost > 0", "priority: tech", 16, "A priority needs a number"],
  ["filter: cost > 0", "start: 2040", 16, "from 2026 to 2030"],
  ["filter: cost > 0", "lifetime: 0", 16, "1 or more"],
  ["filter: cost > 0", "filter: *rule", 16, "has no anchor"],
  ["{ money: twice }", "{ mony: twice }", 17, 'Unknown limit "mony". Did you mean "money"?'],
  ["{ cost: 0 }", "{ twice: 0 }", 18, "is a formula"],
  ["{ cost: 0 }", "{ tech: 0 }", 18, 'The column "tech" needs text'],
  ["{ cost: 0 }", '{ tech: "pump" }', 18, `both kinds of quotes: '"pump"'`],
])("%j changed to %j is refused at line %i", async (from, to, line, message) => {
  const error = await load(GOOD.replace(from, to), files).catch((caught) => caught);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(message);
  expect(error.message).toMatch(new RegExp(`^plan.yaml, line ${line}: `));
});

test.each([
  ["an empty file", "", "not a scenario"],
  ["a table", "id,cost\n1,2\n", "not a scenario"],
  ["a large file", "#".repeat(1_000_001), "at most 1 MB"],
  ["many aliases", `a: &a 1\nb: [${"*a,".repeat(101)}]`, "at most 100 aliases"],
  [
    "aliases that multiply",
    `a0: &a0 [1]\n${Array.from({ length: 9 }, (_, i) => `a${i + 1}: &a${i + 1} [${`*a${i},`.repeat(9)}]`).join("\n")}`,
    "at most 100 times",
  ],
  ["deep nesting", "[".repeat(20_000), /nested too deeply|not valid YAML/],
])("%s is refused", (_, text, message) => {
  expect(() => parseScenario(text)).toThrow(message);
});

test("a scenario reads the same as JSON, and as editors and web pages leave it", () => {
  const { definition } = parseScenario(GOOD);
  const windows = Buffer.from(`\uFEFF${GOOD.replaceAll("\n", "\r\n")}`, "utf16le");
  for (const source of [
    windows,
    GOOD.replaceAll("\n", "\r"),
    GOOD.replace(/(?<=^|:) /gm, "\u00a0"),
    `\uFEFF${GOOD}`,
    JSON.stringify(definition, null, "\t"),
  ]) {
    expect(parseScenario(source).definition).toEqual(definition);
  }
});
