// Users hold files like these, so neither they nor their results are ever written again.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { parseScenario } from "@ism/scenario";
import { expect, test } from "vitest";
import { workspace } from "./ism.js";

const folder = new URL("fixtures/v1/", import.meta.url);
const bytesOf = (name) => readFileSync(new URL(name, folder));
const names = readdirSync(folder).filter((name) => name.includes("."));
const files = Object.fromEntries(names.map((name) => [name, bytesOf(name)]));
const scenarios = names.filter((name) => /\.(yaml|json|zip)$/.test(name));

/** Later releases may add to a summary and reword its warnings, but not change its figures. */
function expectSavedResults(results, ...command) {
  const { ism, read } = workspace(
    command[1].endsWith(".zip") ? { [command[1]]: files[command[1]] } : files,
  );
  const { status, stderr } = ism(...command, "--out", "out");
  expect(status, stderr).toBe(0);
  for (const name of readdirSync(new URL(`results/${results}`, folder))) {
    const [saved, now] = [String(bytesOf(`results/${results}/${name}`)), read(`out/${name}`)];
    const comparable = name.endsWith(".json") ? JSON.parse : (text) => ({ [name]: text });
    expect(comparable(now)).toMatchObject(comparable(saved));
  }
}

test.each(scenarios)("%s gives the results that it gave in version 1", (name) => {
  expectSavedResults(name.split(".")[0], "run", name);
});

test("a sweep makes the draws that it made in version 1", () => {
  expectSavedResults("sweep", "sweep", "every-key.yaml", "--runs", "6", "--workers", "1");
});

/** Each key under `schema`, or only those that `values` use. A source's keys count once for all. */
function keysOf(schema, values, parent = "") {
  const { properties = {}, items, additionalProperties: each } = schema;
  const inner = items ?? each;
  if (inner) return keysOf(inner, values?.flatMap(Object.values), parent);
  return Object.entries(properties).flatMap(([key, child]) => {
    const given = values?.map((value) => value[key]).filter((value) => value !== undefined);
    const name = "file" in properties && SOURCE_KEY.test(key) ? `source.${key}` : parent + key;
    return given?.length === 0 ? [] : [name, ...keysOf(child, given, `${name}.`)];
  });
}

const SOURCE_KEY =
  /^(sheet|query|headerRow|where|x|y|crs|types|encoding|separator|decimal|dateOrder)$/;

test("between them they use every key, so a new key needs a new file", () => {
  const schema = createRequire(import.meta.url)("@ism/scenario/schema.json");
  const definitions = scenarios
    .filter((name) => !name.endsWith(".zip"))
    .map((name) => parseScenario(files[name], { name }).definition);
  expect(new Set(keysOf(schema, definitions))).toEqual(new Set(keysOf(schema)));
});
