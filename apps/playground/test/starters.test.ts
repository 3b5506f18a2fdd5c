import { draftScenario, readDataset } from "@ism/io";
import { loadScenario, parseScenario, runScenario } from "@ism/scenario";
import { expect, test } from "vitest";
import { parse, parseDocument } from "yaml";
import { STARTERS } from "../src/rules/edits/catalogue.js";
import { hasPlaceholder } from "../src/rules/edits/placeholder.js";
import { addStarter } from "../src/rules/edits/starters.js";
import { columns } from "../src/rules/service.js";

const BARE = "id\na\nb\nc\n";
const BUILDINGS = `id,Year built,Main fuel,Total floor area,CO2 emissions,CO2 intensity,Roof m2,Parking spaces
a,1930,mains gas,50,4,80,0,1
b,1975,no gas,100,2,20,30,0
c,2005,oil,200,6,30,60,2
`;
const WARDS = "id,households,offGas\na,600,1\nb,700,0\nc,800,5\n";
const PRICED = "id,cost,EPC\na,900,C\nb,800,E\nc,700,G\n";

const bytes = (csv: string) => new TextEncoder().encode(csv);
const load = (text: string, csv: string) =>
  loadScenario(parseScenario(text), { read: () => bytes(csv) });
const drafted = async (csv: string) =>
  draftScenario({ dataset: await readDataset(bytes(csv), { name: "places.csv" }) }).text;

async function started(csv: string, names: string[], change = (text: string) => text) {
  const text = change(await drafted(csv));
  const data = columns({ model: await load(text, csv) });
  const document = parseDocument(text);
  for (const starter of STARTERS.filter(({ name }) => names.includes(name)))
    addStarter(document, starter, data);
  const model = await load(String(document), csv);
  return { ...model.file.definition, summary: runScenario(model).summary };
}

test.each([BARE, BUILDINGS, WARDS, PRICED])(
  "every starting point replaces the placeholder, and delivers (%#)",
  async (csv) => {
    expect(hasPlaceholder(parse(await drafted(csv)))).toBe(true);
    for (const { name } of STARTERS) {
      const { interventions, parameters, display, summary } = await started(csv, [name]);
      expect(interventions.map((each) => each.name)).toEqual([name]);
      expect(summary.events, name).toBeGreaterThan(0);
      for (const figure of Object.keys(parameters!).filter((each) => each !== "budget"))
        expect(display![figure].label).toContain("assumed");
    }
  },
);

test("they are fitted to the columns that they know", async () => {
  const { interventions, parameters } = await started(
    BUILDINGS,
    STARTERS.map(({ name }) => name),
  );
  expect(interventions.map(({ filter }) => filter)).toEqual([
    "`Year built` < 1990",
    '`Main fuel` in ["mains gas", "oil"]',
    "`Roof m2` > 0",
    "`Parking spaces` > 0",
  ]);
  expect(interventions[0]).toMatchObject({
    priority: "`CO2 emissions` / `Total floor area`",
    uses: { money: "retrofitCost * `Total floor area`" },
    outcomes: { carbon: "retrofitSaving * `CO2 emissions`" },
  });
  expect(parameters!.retrofitCost).toBe(15000 / 100);

  const [pump] = (await started(WARDS, ["heatPump"])).interventions;
  expect([pump.filter, pump.uses!.money]).toEqual([undefined, "heatPumpCost * households"]);
  expect(pump.priority).toBe("`households`");
  const [priced] = (await started(PRICED, ["retrofit"])).interventions;
  expect([priced.filter, priced.uses!.money]).toEqual(['EPC in ["E", "G"]', "cost"]);
});

test("a rule or a budget that the user has changed is kept", async () => {
  const own = await started(BARE, ["solar"], (text) =>
    text.replace("filter: true", 'filter: id != "a"'),
  );
  expect(own.interventions.map(({ name }) => name)).toEqual(["upgrade", "solar"]);
  const funded = await started(BARE, ["solar"], (text) =>
    text.replace(/budget: \d+/, "budget: 123456"),
  );
  expect(funded.parameters!.budget).toBe(123456);
});
