import { loadScenario, parseScenario, runScenario } from "@ism/scenario";
import { expect, it } from "vitest";
import { reportHtml } from "../src/index.js";

const HOMES = "id,ward,kwh,lon,lat\na,N,30,0,51\nb,N,20,0.1,51\nc,S,10,0,50.9\nd,S,1,0.1,50.9\n";
const RULE = { name: "heatPump", filter: "kwh > 5", priority: "kwh", uses: { money: 100 } };

async function report(changes = {}, { homes = HOMES, set = {}, ...options } = {}) {
  const scenario = {
    version: 1,
    name: "Trial",
    credits: ["Homes: invented"],
    entities: { file: "data/homes.csv", id: "id", x: "lon", y: "lat" },
    parameters: { budget: 50 },
    display: { cost: { unit: "£" } },
    time: { start: 2026, end: 2027 },
    limits: { money: { amount: "budget", renews: true } },
    interventions: [{ ...RULE, outcomes: { cost: 100, carbon: "-kwh" } }],
    ...changes,
  };
  const file = parseScenario(JSON.stringify(scenario), { name: "plan.json" });
  const model = await loadScenario(file, { read: () => new TextEncoder().encode(homes) });
  return reportHtml(runScenario(model, { set }), options);
}

const words = (html) =>
  html
    .replace(/<style>.*<\/style>/s, "")
    .replace(/<[^>]*>/g, " ")
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, " ");

it("gives the totals, reasons, limits, rules and sources of the run", async () => {
  const html = await report({}, { set: { budget: 125 } });
  for (const expected of [
    "Interventions 2 Cost £200 Carbon −50",
    "2026 1 100 −30 2027 1 100 −20 Total 2 200 −50",
    "Got it 2 (50%)",
    "Not eligible 1 (25%)",
    "Refused by a limit: Money 1 (25%)",
    "At its peak 80%",
    "Budget 125 budget Changed for this run. The file has 50.",
    "Who is eligible kwh > 5 Who goes first Highest kwh",
    "Entities homes.csv: 4 rows",
    "Credits Homes: invented",
  ])
    expect(words(html)).toContain(expected);
  expect(html).toContain("<figure><svg");
  expect(html).not.toMatch(/<script|<link|\b(src|href)=|url\(|@import/);
});

it("says why when nothing happened, and needs no locations or outcomes", async () => {
  const html = await report(
    { entities: { file: "homes.csv" }, display: {}, interventions: [RULE] },
    { homes: "id,kwh\na,30\nb,20\n" },
  );
  expect(words(html)).toContain("Got it 0 (0%) Refused by a limit: Money 2 (100%)");
  expect(html).not.toMatch(/<figure|NaN|undefined|Infinity/);
});

it("says that a pot held nothing only if it never held anything", async () => {
  const withAmount = async (amount) => words(await report({ limits: { money: { amount } } }));
  expect(await withAmount("if(year == 2026, 250, 0)")).toContain("At its peak 80%");
  expect(await withAmount("if(year == 2026, 200, 0)")).toContain("At its peak 100%");
  expect(await withAmount(0)).toContain("At its peak Held nothing");
});

it("keeps the user's text as text", async () => {
  const text = `</title><x-tag a="b">&amp;`;
  const html = await report(
    {
      name: text,
      description: text,
      credits: [text],
      parameters: { budget: 200, word: text },
      display: { [text]: { label: text, unit: text } },
      time: { steps: [text, "later"] },
      limits: { [text]: { amount: "budget", by: "ward" } },
      interventions: [
        { name: text, description: text, uses: { [text]: 1 }, outcomes: { [text]: 1 } },
      ],
    },
    { homes: HOMES.replaceAll(",N,", ",<x-tag>,") },
  );
  expect(html).not.toMatch(/<x-tag|a="b"/i);
  expect(words(html)).toContain(`Credits ${text}`);
});

it("stays small with thousands of pots and hundreds of steps, and still adds up", async () => {
  const rows = Array.from(
    { length: 3000 },
    (_, i) => `h${i},w${i},9,${(i % 60) / 100},${51 + i / 1e4}`,
  );
  const html = await report(
    {
      display: {},
      time: { start: "2026-01", end: "2055-12" },
      limits: { money: { amount: 500, renews: true }, grid: { amount: 1, by: "ward" } },
      interventions: [{ ...RULE, uses: { money: 100, grid: 1 } }],
    },
    { homes: ["id,ward,kwh,lon,lat", ...rows].join("\n") },
  );
  expect(words(html)).toContain("2055-01 to 2055-12 60 Total 1,800");
  expect(words(html)).toContain("1,800 of 3,000 pots reached 90%");
  expect(html.replace(/<figure>.*<\/figure>/s, "").length).toBeLessThan(30_000);
  expect(html.length).toBeLessThan(300_000);
  expect(words(html)).toContain("1,800 interventions, 2026-01 to 2055-12.");
});

it("takes a map that is already drawn, unless that is too large", async () => {
  const own = await report();
  const [, drawn] = /<figure>(<svg xmlns.*?)<\/figure>/s.exec(own);
  expect(await report({}, { map: "<svg>given</svg>" })).toBe(
    own.replace(drawn, "<svg>given</svg>"),
  );
  expect(await report({}, { map: null })).not.toContain(drawn);
  expect(await report({}, { map: " ".repeat(3_000_001) })).toBe(own);
});
