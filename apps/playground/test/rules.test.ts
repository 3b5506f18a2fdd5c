import { loadScenario, parseScenario, runScenario } from "@ism/scenario";
import { expect, test } from "vitest";
import { parse, parseDocument } from "yaml";
import { resultOf } from "../src/engine/result.js";
import { describe } from "../src/engine/study.js";
import { putAmount } from "../src/rules/edits/amounts.js";
import { partialName, withName } from "../src/rules/edits/formula.js";
import { locate } from "../src/rules/edits/locate.js";
import { remove, rename } from "../src/rules/edits/names.js";
import { moveIntervention, put } from "../src/state/nodes.js";
import { contextAt } from "../src/source/context.js";
import { project, setParameters, setProject } from "../src/state/project.js";
import { rewritten } from "../src/state/rewritten.js";
import { fateOf } from "../src/why/words.js";
import { homes } from "./homes.js";

const TEXT = `version: 1
entities: { file: homes.csv, id: id, where: saving >= least }
parameters:
  # The floor
  least: 2 # tonnes
display: { least: { unit: t }, heat: { unit: kWh } }
uncertain: { least: { uniform: [0, 2] } }
columns: { kind: lower(fuel) }
time: { start: 2026, end: 2028 }
limits:
  money: { amount: 50 * least, renews: true, by: kind }
interventions:
  - name: insulate
    filter: kind == "gas" # only these
    uses: &uses { money: 100 }
    outcomes: { carbon: saving * least, cost: 7 }
  - name: pump
    requires: [insulate]
    filter: has("insulate") or year > 2026
    start: 2027
    uses: *uses
    outcomes: { heat: 1 }
`;

function edited(change, text = TEXT): string {
  const document = parseDocument(text, { merge: true });
  change(document);
  return document.toString({ lineWidth: 0 });
}
const load = (text: string) =>
  loadScenario(parseScenario(text), { read: () => new TextEncoder().encode(homes["homes.csv"]) });
const summary = async (text: string) => runScenario(await load(text)).summary;

test.each([
  ["parameters", "least"],
  ["columns", "kind"],
  ["limits", "money"],
  ["interventions", "insulate"],
] as const)("renaming in %s keeps the result and the comments", async (section, name) => {
  const text = edited((document) => rename(document, section, name, 'new "odd", name'));
  expect(text).not.toContain(name);
  expect(text).toMatch(/# The floor.*# tonnes.*# only these/s);
  expect((await summary(text)).totals).toEqual((await summary(TEXT)).totals);
});

test("renaming leaves texts, functions, numbers and longer names alone", () => {
  expect(withName('min(min, "min", `min`, minimum)', "min", "x")).toBe('min(x, "min", x, minimum)');
  expect(withName("1e3 + e3", "e3", "x")).toBe("1e3 + x");
});

test("removing takes what refers to it, and the file still runs", async () => {
  const without = (section, name) => summary(edited((document) => remove(document, section, name)));
  expect((await without("interventions", "pump")).totals).toEqual({ carbon: 28, cost: 21 });
  expect((await without("limits", "money")).steps[0].events).toBe(3);
});

test("a limit takes its own parameter with it, but not one that something else reads", () => {
  const text = `parameters: { budget: 5, shared: 1, spare: 2 }
display: { budget: { unit: £ } }
uncertain: { budget: { uniform: [4, 6] } }
limits: { money: { amount: budget }, crews: { amount: shared } }
interventions: [{ name: budget, uses: { money: 1 }, outcomes: { jobs: 2 * shared } }]`;
  const without = (name) => parse(edited((document) => remove(document, "limits", name), text));
  expect(without("money")).toEqual({
    parameters: { shared: 1, spare: 2 },
    limits: { crews: { amount: "shared" } },
    interventions: [{ name: "budget", outcomes: { jobs: "2 * shared" } }],
  });
  expect(without("crews").parameters).toEqual({ budget: 5, shared: 1, spare: 2 });
});

test("a slider moves a parameter that has an anchor, and only that one", () => {
  const text = "parameters:\n  a: &same 1 # first\n  b: *same\n  c: 1\n";
  setProject({ name: "plan.yaml", text, files: new Map() });
  setParameters({ a: 2, c: { 2026: 3 } });
  expect(project.value!.text).toBe("parameters:\n  a: 2 # first\n  b: 1\n  c: { 2026: 3 }\n");
});

test("an alias is written out when it is edited, or moved above its anchor", () => {
  const uses = (change) =>
    parseScenario(edited(change)).definition.interventions.map((each) => each.uses);
  expect(uses((document) => put(document, ["interventions", 1, "uses", "money"], 5))).toEqual([
    { money: 100 },
    { money: 5 },
  ]);
  expect(uses((document) => moveIntervention(document, 1, 0))).toEqual([
    { money: 100 },
    { money: 100 },
  ]);
});

test("the eligible are those whom only a limit could stop", async () => {
  const text = TEXT.replace(/filter: has.*/, "").concat(
    "  - { name: solar, excludes: [insulate] }\n",
  );
  const model = await load(text.replace("50 * least", "50 * least * (1 - step)"));
  const result = resultOf(runScenario(model));
  const [insulate, pump, solar] = describe(model).interventions.map((each) => fateOf(result, each));
  expect(insulate).toMatchObject({ served: 1, eligible: 3 });
  expect(pump).toMatchObject({
    served: 0,
    eligible: 1,
    refusals: [{ label: "Had no insulate", count: 3 }, { label: "Money limit" }],
  });
  expect(solar).toMatchObject({
    eligible: 3,
    refusals: [{ label: "Already had insulate", count: 1 }],
  });
});

test("a place that the best plan passes over is eligible, and says so", () => {
  const result = { summary: { entities: 3, interventions: { a: { reasons: { unchosen: 2 } } } } };
  expect(fateOf(result, { name: "a", requires: [], excludes: [] })).toMatchObject({
    served: 1,
    eligible: 3,
    refusals: [{ label: "Would fit, but not chosen" }],
  });
});

test("a JSON scenario is still JSON after an edit, with its order and indentation", () => {
  const text = '{\n\t"a": { "z": 1, "7": [] },\n}';
  const document = parseDocument(text);
  put(document, ["b"], new Map([[2026, 'x == "y"']]));
  const after = rewritten(document, { name: "plan.JSON", text });
  expect(JSON.parse(after)).toEqual({ a: { z: 1, 7: [] }, b: { 2026: 'x == "y"' } });
  expect(after).toContain('\n\t\t"z": 1,\n\t\t"7": []');
});

test("the cost follows the use of money, until they are made to differ", () => {
  const at = ["interventions", 0];
  const after = (...edits) =>
    parseScenario(
      edited((document) =>
        edits.forEach(([path, value]) => putAmount(document, [...at, ...path], value)),
      ),
    ).definition.interventions[0].outcomes!.cost;
  const [money, cost] = [
    ["uses", "money"],
    ["outcomes", "cost"],
  ];
  expect(after([money, 5])).toBe(7);
  expect(after([cost, 100], [money, 5])).toBe(5);
});

test("the use of a second budget leaves the cost alone", () => {
  const text = "interventions: [{ uses: { money: 100, money_2: 100 }, outcomes: { cost: 100 } }]";
  const change = (document) => putAmount(document, ["interventions", 0, "uses", "money_2"], 30);
  expect(parse(edited(change, text)).interventions).toEqual([
    { uses: { money: 100, money_2: 30 }, outcomes: { cost: 100 } },
  ]);
});

test("a mistake finds its field among several on a line", () => {
  const outcomes = ["interventions", 0, "outcomes"];
  expect(locate(TEXT, 16, 'No column "saving".')).toEqual([...outcomes, "carbon"]);
  expect(locate(TEXT, 16, "It ends too soon.", [...outcomes, "cost"])).toEqual([
    ...outcomes,
    "cost",
  ]);
  expect(locate(TEXT, 16, "It ends too soon.")).toEqual(outcomes);
});

test("completion knows what is being typed, and where", () => {
  expect(["a + fu", "`Floor ar", 'a == "ga', "1e", '"x" == b'].map(partialName)).toEqual([
    "fu",
    "`Floor ar",
    null,
    null,
    "b",
  ]);
  const above = "interventions:\n  - name: a\n    ";
  expect(contextAt(`${above}fil`)).toEqual({ path: ["interventions"], isKey: true, typed: "fil" });
  expect(contextAt(`${above}uses: { a: 1, b: 'sa`)).toEqual({
    path: ["interventions", "uses", "b"],
    isKey: false,
    typed: "sa",
  });
});
