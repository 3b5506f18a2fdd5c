import fc from "fast-check";
import { expect, test } from "vitest";
import { cells, read, readCells, said } from "./helpers.js";

const day = (text) => new Date(text);

test.each([
  [["540,000", "1,900,000", "950"], [540000, 1900000, 950], /^$/],
  [["1,234", "12"], [1234, 12], /"1,234" were read as 1234.*"decimal"/],
  [["1,234", "0,5"], [1.234, 0.5], /"0,5" were read as 0.5/],
  [["1.234", "1.234,50"], [1234, 1234.5], /1234.5/],
  [["５１．７"], [51.7], /^$/],
  [["1.234", "5"], [1.234, 5], /^$/],
  [["1 234 567", "1'000.5", "12,34,567"], [1234567, 1000.5, 1234567], /^$/],
  [["£12,500", "£900.50", "-£200", "£-3", "7"], [12500, 900.5, -200, -3, 7], /£12,500/],
  [["(1,200.50)", "−3", "4-", "+5", ".5", "1e3"], [-1200.5, -3, -4, 5, 0.5, 1000], /-1200.5/],
  [["8.3%", "100 %", "0"], [0.083, 1, 0], /"8.3%" were read as 0.083/],
  [
    ["10", "[x]", "[c]", "..", "x", "NO DATA!", "INVALID!", "N/A", "0", "20"],
    [10, ...Array(7).fill(null), 0, 20],
    /7 cells marked/,
  ],
  [["TRUE", "false", "", "N/A"], [true, false, null, null], /1 cell marked/],
  [
    ["2024-02-29", "3 Mar 2024", "Mar 4, 2024"],
    ["2024-02-29", "2024-03-03", "2024-03-04"].map(day),
    /^$/,
  ],
  [
    ["2024-01-01T10:30:00+01:00", "2024-01-01 1:05 PM"],
    ["2024-01-01T09:30Z", "2024-01-01T13:05Z"].map(day),
    /^$/,
  ],
  [["01/02/2024", "12/31/2024"], ["2024-01-02", "2024-12-31"].map(day), /^$/],
  [["01/02/24"], [day("2024-02-01")], /read day-first[^]*two digits/],
])("%j is read as %j", async (texts, values, note) => {
  const dataset = await readCells(texts);
  expect(cells(dataset, "v")).toEqual(values);
  expect(said(dataset)).toMatch(note);
});

test.each([
  [["01001", "6037", "1.50"], /Kept column "v" as text/],
  [["2,017,201,620,152,010,000", "1"], /Kept column "v" as text/],
  [["1234567890123456789", "1"], /Kept column "v" as text/],
  [["1", "2", "3", "4o"], /line 5.*"4o" is not a number/],
  [["1.5", "2,5"], /"1.5" and "2,5"/],
  [["£5", "$5"], /different units/],
  [["5%", "5"], /different units/],
  [["13/01/2024", "01/13/2024"], /different conventions/],
  [["2023-02-28", "2023-02-27", "2023-02-29"], /"2023-02-29" is not a date/],
  [["GB", "NA", "x"], /^$/],
  [["Sep-26", "1.2.10", "0x10", "Infinity"], /^$/],
])("%j stays text", async (texts, note) => {
  const dataset = await readCells(texts);
  expect(cells(dataset, "v")).toEqual(texts);
  expect(said(dataset)).toMatch(note);
});

test("ids that a spreadsheet turned into exponents are reported, and no row is lost", async () => {
  const dataset = await read("uprn,kwh\n1.00E+11,10\n1.00E+11,20\n200004567890,30");
  expect(cells(dataset, "uprn")).toEqual(["1.00E+11", "1.00E+11", "200004567890"]);
  expect(cells(dataset, "kwh")).toEqual([10, 20, 30]);
  expect(said(dataset)).toMatch(/2 ids .* lost their digits.*again as text/);
});

test("one column settles the decimal mark of another, which is still stated", async () => {
  const dataset = await read("id;lat;n\na;48,8566;1.234\n");
  expect(dataset.table.toRows()).toEqual([{ id: "a", lat: 48.8566, n: 1234 }]);
  expect(said(dataset)).toMatch(/"1.234" were read as 1234/);
});

test("options override each guess, and a cell that does not fit them is an error", async () => {
  const values = async (texts, options) => cells(await readCells(texts, options), "v");
  expect(await values(["1,234"], { decimal: "," })).toEqual([1.234]);
  expect(await values(["007"], { types: { v: "number" } })).toEqual([7]);
  expect(await values(["1.10"], { types: { v: "text" } })).toEqual(["1.10"]);
  expect(await values(["Yes", "0", ""], { types: { v: "boolean" } })).toEqual([true, false, null]);
  expect(await values(["01/02/2024"], { dateOrder: "month-first" })).toEqual([day("2024-01-02")]);
  await expect(values(["1", "two"], { types: { v: "number" } })).rejects.toThrow(/line 3.*"two"/);
  await expect(values(["1.5"], { decimal: "," })).rejects.toThrow(/line 2.*"1.5"/);
  await expect(values(["1"], { types: { vv: "text" } })).rejects.toThrow(/Did you mean "v"/);
});

test("keys keep their text where their value would print otherwise", async () => {
  const { verbatim } = await read("a,b\n1.10,1\n1.1,2\n", { verbatim: ["a", "b", "c"] });
  expect([...verbatim.keys()]).toEqual(["a"]);
  expect(verbatim.get("a").dictionary).toEqual(["1.10", "1.1"]);
});

test("amounts come back from the way that each locale prints them", async () => {
  const locale = fc.constantFrom("en-GB", "de-DE", "fr-FR", "de-CH", "en-IN", "sv-SE", "nl-NL");
  const style = fc.constantFrom(
    {},
    { style: "currency", currency: "EUR" },
    { style: "currency", currency: "EUR", currencySign: "accounting" },
  );
  const amounts = fc.array(
    fc.integer().map((pence) => pence / 100),
    { minLength: 1 },
  );
  await fc.assert(
    fc.asyncProperty(locale, style, amounts, async (tag, options, values) => {
      const format = new Intl.NumberFormat(tag, { minimumFractionDigits: 2, ...options });
      expect(cells(await readCells(values.map((value) => format.format(value))), "v")).toEqual(
        values,
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("the quick path for plain numbers gives Number's value and loses no text", async () => {
  const plain = fc.stringMatching(/^-?(0|[1-9]\d{0,13})(\.\d{1,18})?$/);
  await fc.assert(
    fc.asyncProperty(fc.array(plain, { minLength: 1 }), async (texts) => {
      expect(cells(await readCells(texts), "v")).toEqual(texts.map(Number));
      expect(cells(await readCells(texts, { types: { v: "text" } }), "v")).toEqual(texts);
    }),
    { seed: 2, numRuns: 500 },
  );
});

test("a cell with both a currency and a decimal comma is noted once", async () => {
  expect(said(await read("id;cost\na;£1.234,50\n")).match(/were read as/g)).toHaveLength(1);
});
