import { readFile } from "node:fs/promises";
import { hasShared, sharedPath } from "@ism/dev/shared";
import { numberLabel } from "@ism/glyphmap";
import { loadScenario, parseScenario, runScenario } from "@ism/scenario";
import { expect, it } from "vitest";
import { mapSvg } from "../src/index.js";

it.skipIf(!hasShared)("maps Seattle's seven districts, with the run's own total", async () => {
  const read = (path) => readFile(sharedPath("scenarios", path));
  const name = "seattle-retrofit.yaml";
  const run = runScenario(await loadScenario(parseScenario(await read(name), { name }), { read }));
  const svg = mapSvg(run, { outcome: "carbon" });
  expect(svg).toContain(`Carbon in all: ${numberLabel(run.summary.totals.carbon)}.`);
  expect(new Set(svg.match(/<title>\d: /g)).size).toBe(7);
  expect(svg.length).toBeLessThan(30_000);
});
