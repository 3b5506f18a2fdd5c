import { expect, test, vi } from "vitest";
import { runScenario } from "../src/index.js";
import { load } from "./support/load.js";
import { randomScenario } from "./support/random-scenario.js";

test("a model that reuses another runs exactly as a fresh one", async () => {
  const base = randomScenario(7, 60);
  const files = { ...base.files };
  for (const name of ["money", "grid", "crews"]) {
    files[name] = "id,parent,room\nn,top,30\ns,top,20\ntop,,40\n";
  }
  let reuse = await load(base.definition, files);
  let shared = 0;
  for (let seed = 0; seed < 60; seed++) {
    const { definition } = randomScenario(seed, 60);
    const model = await load(definition, files, { reuse });
    const [ours, fresh] = [model, await load(definition, files)].map((each) => runScenario(each));
    expect([ours.summary, ours.events, ours.reasons], `seed ${seed}`).toEqual([
      fresh.summary,
      fresh.events,
      fresh.reasons,
    ]);
    shared += Number(model.entities === reuse.entities);
    reuse = model;
  }
  expect(shared).toBeGreaterThan(3);
});

test("a file is read again only when the way to read it changes", async () => {
  const read = vi.fn(() => new TextEncoder().encode("id,n\na,1\nb,2\n"));
  const entities = { file: "homes.csv", id: "id", where: "n >= least" };
  const reuse = await load({ entities, parameters: { least: 1 } }, {}, { read });
  const fewer = await load({ entities, parameters: { least: 2 } }, {}, { read, reuse });
  expect([fewer.entities.count, read.mock.calls.length]).toEqual([1, 1]);
  await load(
    { entities: { ...entities, decimal: "," }, parameters: { least: 2 } },
    {},
    { read, reuse },
  );
  expect(read).toHaveBeenCalledTimes(2);
});

test("an edit that only moves lines keeps the joins, and the warnings move with it", async () => {
  const files = { "homes.csv": "id,n\na,1\nb,2\n", "bills.csv": "id,bill\na,5\n" };
  const text = `version: 1
entities:
  file: homes.csv
  id: id
  join: [{ file: bills.csv, id: id }]
time: { start: 2026, end: 2026 }
interventions: []`;
  const reuse = await load(text, files);
  const edited = `# Two\n# more lines\n${text}`;
  const moved = await load(edited, files, { reuse });
  expect(moved.entities).toBe(reuse.entities);
  expect(moved.warnings).toEqual((await load(edited, files)).warnings);
  expect(moved.warnings[0]).toMatch(/^plan.yaml, line 7: 1 of 2 keys/);
});
