import fc from "fast-check";
import { expect, test } from "vitest";
import { chosen, intervention } from "./support/run.js";

const rows = fc.array(
  fc.record({ n: fc.integer({ min: 0, max: 5 }), m: fc.integer({ min: -2, max: 2 }) }),
  { maxLength: 250, size: "max" },
);
const filter = (e, { year }) => (e.n + e.m * year) % 4 !== 0;
function transform(e, { state }) {
  if (++state.turns % 7 === 0) e.n = (e.n + 3) % 6;
  return { done: true };
}

function expectPlainOrder(given, prioritise, ranking) {
  const entities = given.map((row, id) => ({ ...row, id }));
  const init = ({ state }) => void (state.turns = 0);
  const ours = intervention(entities, {
    endYear: 2031,
    init,
    filter,
    transform,
    ...ranking,
  }).simulate();
  const context = { year: 2026, state: { turns: 0 } };
  const plain = {};
  for (; context.year <= 2031; context.year++) {
    const queue = entities
      .filter((e) => filter(e, context))
      .sort((a, b) => prioritise(a, b, context));
    plain[context.year] = queue.map((e) => transform(e, context) && e.id);
  }
  expect(chosen(ours)).toEqual(plain);
}

const check = (property) => fc.assert(fc.property(rows, property), { seed: 3, numRuns: 25 });

test.each([
  ["a field that never changes", (e) => e.m],
  ["a field that events change", (e) => e.n],
  ["the year", (e, { year }) => e.m * (year - 2028)],
  ["the state", (e, { state }) => (e.n * state.turns) % 3],
])("ranking by %s gives the order of a fresh stable sort", (_, score) => {
  const prioritise = (a, b, context) => score(b, context) - score(a, context);
  check((given) => expectPlainOrder(given, prioritise, { prioritise }));
  check((given) => expectPlainOrder(given, prioritise, { score }));
});

test.each([
  ["never reports a tie", (a, b) => (a.n > b.n ? -1 : 1)],
  ["returns nothing for a tie", (a, b) => b.n - a.n || undefined],
  ["gives NaN for some entities", (a, b) => (b.n || NaN) - (a.n || NaN)],
])("a comparator that %s gives the order of a fresh stable sort", (_, prioritise) => {
  check((given) => expectPlainOrder(given, prioritise, { prioritise }));
});

test("an order is reused exactly while rows only drop out", () => {
  const given = Array.from({ length: 600 }, (_, i) => ({ n: (i * 7919) % 50 }));
  const options = { endYear: 2029, filter: (e, { year }) => e.n % 7 > year - 2026 };
  const plain = (year) =>
    [...given.keys()]
      .filter((i) => options.filter(given[i], { year }))
      .sort((a, b) => given[b].n - given[a].n);
  for (const ranking of [{ score: (e) => e.n }, { prioritise: (a, b) => b.n - a.n }]) {
    const years = Object.values(chosen(intervention(given, { ...options, ...ranking }).simulate()));
    expect(years).toEqual([2026, 2027, 2028, 2029].map(plain));
  }
});

test("an order that still holds costs one comparison for each neighbouring pair", () => {
  const calls = { 2026: 0, 2027: 0 };
  const given = Array.from({ length: 500 }, (_, i) => ({ n: (i * 7919) % 500 }));
  intervention(given, {
    endYear: 2027,
    prioritise: (a, b, { year }) => (calls[year]++, a.n - b.n),
  }).simulate();
  expect(calls[2027]).toBe(499);
});

test("a missing score goes last, and a comparator's own score is used in its place", () => {
  const given = [{ n: null }, { n: 1 }, {}, { n: "9" }, { n: -Infinity }];
  const prioritise = Object.assign(() => expect.unreachable(), { score: (e) => e.n });
  expect(chosen(intervention(given, { prioritise }).simulate())[2026]).toEqual([3, 1, 4, 0, 2]);
});
