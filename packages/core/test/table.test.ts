import { expect, test } from "vitest";
import { countMissing, freeName, Intervention, Table } from "../src/index.js";

const rows = [
  { name: "a", kw: 3, listed: true, built: new Date("2001-02-03") },
  { name: null, kw: null, listed: null, built: null },
  { name: "a", kw: 0, listed: false, built: new Date(0) },
];

test("rows of every type come back as they went in, also from a structured clone", () => {
  const table = Table.fromRows(rows);
  expect(new Table(structuredClone(table).columns).toRows()).toEqual(rows);
  expect(table.column("name")).toMatchObject({ dictionary: ["a"] });
  expect([...table.columns.values()].map(countMissing)).toEqual([1, 1, 1, 1]);
});

test("taking row -1 gives missing values", () => {
  expect(Table.fromRows(rows).take([2, -1]).toRows()).toEqual([rows[2], rows[1]]);
});

test("mixed values become text, and any header is a plain name", () => {
  const table = Table.fromRows(JSON.parse('[{"__proto__": 1}, {"__proto__": {"a": 2}}]'));
  expect(table.column("__proto__")).toMatchObject({ dictionary: ["1", '{"a":2}'] });
  expect(Object.keys(table.getRow(0))).toEqual(["__proto__"]);
});

test("mistakes are named", () => {
  expect(() => Table.fromRows(rows).column("Lisetd")).toThrow('Did you mean "listed"?');
  expect(() => Table.fromColumns({ a: [1], b: [1, 2] })).toThrow('"b" has 2 rows');
  expect(() => Table.fromRows(rows).getRow(3)).toThrow("no row 3");
});

test("a taken name gets the first free suffix", () => {
  expect(freeName("a", new Set(["a", "a_2"]))).toBe("a_3");
});

test("a table is a facet for an intervention", () => {
  const facet = Table.fromColumns({ id: ["a", "b", "c"], kw: [3, null, 7] });
  const { metrics } = new Intervention("solar", {
    facet,
    startYear: 2026,
    endYear: 2026,
    filter: ({ kw }) => kw !== null,
    score: ({ kw }) => Number(kw),
    transform: ({ kw }) => ({ kw }),
  }).simulate();
  expect(metrics[2026].map(({ entity }) => entity)).toEqual(["c", "a"]);
});
