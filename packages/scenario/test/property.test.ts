import { expect, test } from "vitest";
import { eventsTable, explain, runScenario } from "../src/index.js";
import { load } from "./support/load.js";
import { runPlain } from "./support/plain-engine.js";
import { randomScenario } from "./support/random-scenario.js";

const eventLines = (run) =>
  eventsTable(run)
    .toRows()
    .map(({ id, intervention, step, gain }) => [id, intervention, step, gain].join());

async function expectSameAsPlain(seed, rowCount, values) {
  const { definition, files, plain } = randomScenario(seed, rowCount);
  const model = await load(definition, files);
  let events = 0;
  // Runs of one model share what they have computed, which must never show.
  for (const k of values) {
    const run = runScenario(model, { set: { k } });
    const expected = runPlain(plain, { k });
    expect(eventLines(run).join("\n"), `seed ${seed}`).toBe(expected.events.join("\n"));
    const reasons = run.reasons.map(({ names, codes }) => Array.from(codes, (code) => names[code]));
    expect(reasons.join("\n"), `seed ${seed}`).toBe(expected.reasons.join("\n"));
    events += run.events.count;
  }
  return events;
}

test("small random scenarios give the plain engine's events and reasons", async () => {
  let events = 0;
  for (let seed = 0; seed < 250; seed++)
    events += await expectSameAsPlain(seed, 5 + (seed % 40), [2, 3, 2]);
  expect(events).toBeGreaterThan(5000);
});

test("so do ones large enough for rows to be skipped unread", async () => {
  let events = 0;
  for (let seed = 1000; seed < 1030; seed++) events += await expectSameAsPlain(seed, 4000, [2]);
  expect(events).toBeGreaterThan(20_000);
});

test("no event takes a pot past its amount, and explanations agree with the run", async () => {
  let checked = 0;
  for (let seed = 2000; seed < 2060; seed++) {
    const { definition, files, plain } = randomScenario(seed, 12);
    const model = await load(definition, files);
    const lines = eventLines(runScenario(model));
    for (const { id } of plain.rows) {
      const served = explain(model, id).turns.filter((turn) => turn.result === "served");
      expect(
        served.map((turn) => [id, turn.intervention, turn.step, turn.outcomes!.gain].join()),
      ).toEqual(lines.filter((line) => line.startsWith(`${id},`)));
      for (const { use, pots } of served
        .flatMap((turn) => turn.uses)
        .filter(({ use }) => use! > 0)) {
        for (const { amount, used } of pots)
          expect(used + use!).toBeLessThanOrEqual((amount ?? NaN) * (1 + 1e-9));
        checked++;
      }
    }
  }
  expect(checked).toBeGreaterThan(100);
});
