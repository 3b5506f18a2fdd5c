import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { catalogue } from "../src/gallery/catalogue.js";

const at = (path) => new URL(path, import.meta.url);
const read = (path) => readFileSync(at(path), "utf8");
const packages = readdirSync(at("../../../packages")).toSorted();

test("the gallery lists every package, in its true layer", () => {
  const layerOf = (name) => /layer-(\d)/.exec(read(`../../../packages/${name}/turbo.json`))[1];
  expect(catalogue.map(({ name, layer }) => `${name} ${layer}`).toSorted()).toEqual(
    packages.map((name) => `${name} ${layerOf(name)}`),
  );
});

test.each(packages)("the demo of %s imports it", (name) => {
  expect(read(`../src/gallery/demos/${name}.tsx`)).toContain(`from "@ism/${name}"`);
});
