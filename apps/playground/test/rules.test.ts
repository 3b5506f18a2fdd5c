import { loadScenario, parseScenario, runScenario } from "@ism/scenario";
import { expect, test } from "vitest";
import { parseDocument } from "yaml";
import { partialName, withName } from "../src/rules/edits/formula.js";
import { locate } from "../src/rules/edits/locate.js";
import { remove, rename } from "../src/rules/edits/names.js";
import { moveIntervention, put } from "../src/rules/edits/nodes.js";
import { addStarter, STARTERS } from "../src/rules/edits/starters.js";
import { eligibility } from "../src/rules/service.js";
import { contextAt } from "../src/source/context.js";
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

test("every starting point runs on a bare file, with its figures labelled as assumed", async () => {
  const bare =
    "version: 1\nentities: { file: homes.csv }\ntime: { start: 2026, end: 2027 }\ninterventions: []\n";
  const text = STARTERS.reduce(
    (before, each) => edited((document) => addStarter(document, each, []), before),
    bare,
  );
  expect((await summary(text)).totals.cost).toBe(5 * (15000 + 12000 + 7000 + 1200));
  const { parameters, display } = parseScenario(text).definition;
  for (const name of Object.keys(parameters!)) expect(display![name].label).toContain("assumed");
});

test("the eligible are counted in the intervention's own first step", async () => {
  const context = { model: await load(TEXT) } as never;
  expect(eligibility(context, "insulate")).toEqual({
    step: "2026",
    passed: 3,
    missing: 0,
    total: 4,
  });
  expect(eligibility(context, "pump")).toMatchObject({ step: "2027", passed: 4 });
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
