import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { changesBetween, describeChanges } from "../src/api/changes.js";
import { snapshotOf, snapshotPath } from "../src/api/snapshot.js";
import { published } from "../src/packages.js";
import { emptyFolder, write } from "./user.js";

test.each(published)("the public API of $name is as it was saved", async (each) => {
  const saved = readFileSync(snapshotPath(each), "utf8");
  const current = await snapshotOf(each);
  const changes = describeChanges(each.name, changesBetween(saved, current));
  expect(current === saved, `${changes}\nIf that is meant, run "npm run api".\n`).toBe(true);
});

const folder = emptyFolder();
const SOURCES = {
  "index.d.ts": `export { plan as makePlan } from "./plan.js";\nexport * from "./homes.js";`,
  "plan.d.ts": `import type { Options } from "./options.js";
/** Makes a plan. */
export declare function plan(options: Options): import("./options.js").Plan;
export declare function helper(): void;`,
  "options.d.ts": `export interface Options {\n    /** In £. */\n    budget: number;\n}
export declare class Plan {\n    #private;\n    total(): number;\n}`,
  "homes.d.ts": "export declare const HOMES = 3;",
};

function snapshotWith(old = "", text = "") {
  const edited = Object.entries(SOURCES).map(([name, source]) => [name, source.replace(old, text)]);
  write(folder, Object.fromEntries(edited));
  return snapshotOf({ name: "homes", folder, exports: { ".": { types: "index.d.ts" } } });
}

test.each([
  ["nothing", "In £.", "In pounds."],
  ["nothing", "helper(): void", "helper(): number"],
  ["additions", "plan as makePlan", "plan as makePlan, helper"],
  ["additions", "budget: number;", "budget: number;\n    seed?: {\n        n: 1;\n    };"],
  ["additions", "total(): number;", "total(): number;\n    mean(): number;"],
  ["breaks", "budget: number;", "budget: number;\n    seed: number;"],
  ["breaks", "budget: number", "budget: string"],
  ["breaks", "total(): number", "total(): string"],
  ["breaks", "options: Options", "options: Options, year: number"],
  ["breaks", "export * from", "import"],
])("it is %s when %j becomes %j", async (kind, old, text) => {
  const changes = changesBetween(await snapshotWith(), await snapshotWith(old, text));
  expect(Object.keys(changes).find((key) => changes[key].length > 0) ?? "nothing").toBe(kind);
});
