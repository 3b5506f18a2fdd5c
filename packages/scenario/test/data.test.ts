import { draftScenario, readDataset } from "@ism/io";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { areasTable } from "../src/index.js";
import { load, run, squares } from "./support/load.js";

const all = [{ name: "x", outcomes: { n: "n" } }];

describe("joins", () => {
  const joined = (extra, homes = "id,n\n000012345678,1\nB ,2\nc,4\n") =>
    run(
      {
        entities: { file: "homes.csv", id: "id", join: [{ file: "extra.csv", id: "key" }] },
        interventions: [{ name: "x", outcomes: { n: "n_2" } }],
      },
      { "homes.csv": homes, "extra.csv": extra },
    );

  test("match loosely, keep ids as given, and report both sides", async () => {
    const { rows, notes } = await joined("key,n\n12345678,10\nb,20\nz,1\nz,2\n");
    expect(rows.map(({ id, n }) => [id?.toString().trim(), n])).toEqual([
      ["000012345678", 10],
      ["B", 20],
      ["c", null],
    ]);
    for (const note of [
      "ignoring leading zeros",
      "ignoring case",
      'Not found: "c"',
      "2 of 4 rows in extra.csv",
      '"n" is "n_2"',
    ]) {
      expect(notes).toContain(note);
    }
  });

  test("prefer an exact match, and refuse a key that matches twice", async () => {
    expect((await joined("key,n\nC,1\nc,2\n")).totals.n).toBe(2);
    await expect(joined("key,n\nc,1\nc,2\n")).rejects.toThrow('"c" matches 2 rows');
    await expect(joined("key,n\n012345678,1\n12345678,2\n")).rejects.toThrow(
      "leading zeros are ignored",
    );
  });

  test("tell apart keys that would be one number", async () => {
    const { rows } = await joined("key,n\n1.1,1\n1.10,2\n", "id,n\n1.10,0\n1.1,0\n");
    expect(rows.map(({ id, n }) => [id, n])).toEqual([
      ["1.10", 2],
      ["1.1", 1],
    ]);
  });
});

describe("areas", () => {
  const shapes = squares({ code: "01", label: "West" }, { code: "02", label: "East" });
  const areas = { file: "areas.geojson", id: "code", name: "label" };

  test("are found by containment; those outside stay in the totals and are reported", async () => {
    const homes = "id,lon,lat,n\na,0.5,0.5,1\nb,1.5,0.5,2\nc,9,9,7\n";
    const { result, totals, notes } = await run(
      { areas, interventions: all },
      { "homes.csv": homes, "areas.geojson": shapes },
    );
    expect(areasTable(result).toRows()).toEqual([
      { id: "01", name: "West", events: 1, n: 1 },
      { id: "02", name: "East", events: 1, n: 2 },
    ]);
    expect(totals.n).toBe(10);
    expect(notes).toContain('1 of 3 entities ("c")');
    expect(notes).toContain('1 event, 70% of "n"');
  });

  test("by a column, are spelt as in the boundaries and lend a location", async () => {
    const scenario = {
      areas: { ...areas, on: "ward" },
      interventions: [{ name: "x", filter: 'area == "02"' }],
    };
    const { rows, result } = await run(scenario, {
      "homes.csv": "id,ward\na,1\nb,2\n",
      "areas.geojson": shapes,
    });
    expect(rows).toMatchObject([{ id: "b", area: "02" }]);
    expect(Math.floor(result.model.entities.points!.lon[1])).toBe(1);
  });

  test("swapped coordinates are noticed, and left as they are", async () => {
    const { notes, rows } = await run(
      { areas, interventions: all },
      { "homes.csv": "id,lon,lat,n\na,0.5,1.5,1\n", "areas.geojson": shapes },
    );
    expect(notes).toContain("0 of 1 inside the areas, 1 of 1 if swapped");
    expect(rows[0].area).toBeNull();
  });
});

describe("pots from a file", () => {
  const homes = "id,lon,lat,n,feeder\na,0,0,4,p1\nb,2,0,4,P2\nc,2,0,2,none\nd,,,1,\n";
  const pots =
    "name,up,kind,lon,lat,room\ntop,N/A,bulk,0,0,6\np1,top,primary,0.5,0,6\np2,TOP,primary,2.5,0,6\n";
  const withGrid = (limit, grid = pots) =>
    run(
      {
        limits: { grid: { file: "grid.csv", id: "name", parent: "up", amount: "room", ...limit } },
        interventions: [{ name: "x", uses: { grid: "n" } }],
      },
      { "homes.csv": homes, "grid.csv": grid },
    );

  test("the nearest chosen row is used, within its parent's room", async () => {
    const { byEntity, limits } = await withGrid({ nearest: 'kind == "primary"' });
    expect(byEntity.map((entity) => entity.x_reason)).toEqual([
      null,
      "limit:grid",
      null,
      "missing",
    ]);
    expect(limits.grid.pots.map(({ used }) => used)).toEqual([6, 4, 2]);
  });

  test("a key that names no pot is reported", async () => {
    const { byEntity, notes } = await withGrid({ by: "feeder" });
    expect(byEntity.map((entity) => entity.x_reason)).toEqual([
      null,
      "limit:grid",
      "missing",
      "missing",
    ]);
    expect(notes).toContain('Not found: "none"');
  });

  test("an unknown or circular parent is an error", async () => {
    await expect(withGrid({ by: "feeder" }, pots.replace("TOP", "tpo"))).rejects.toThrow(
      'grid.csv, line 4: Unknown parent "tpo". Did you mean "top"?',
    );
    await expect(withGrid({ by: "feeder" }, pots.replace("N/A", "p1"))).rejects.toThrow(
      "its own ancestor",
    );
  });
});

test.each([
  ["id,n\n7,1\n3,1\n7,1\n", 'The id "7" is repeated, in line 2 and line 4 of homes.csv'],
  ["id,n\nx,1\nx,1\n", 'The id "x" is repeated'],
  ["id,n\nx,1\n,1\ny,2\n", '"id" is empty in line 3 of homes.csv'],
])("bad ids in %j are named", async (homes, message) => {
  await expect(load({}, { "homes.csv": homes })).rejects.toThrow(message);
});

describe("awkward files", () => {
  test("ids that lost their digits merge no rows, and cannot serve as the id", async () => {
    const files = { "homes.csv": "uprn,n\n1.00E+11,10\n1.00E+11,20\n200004567890,30\n" };
    const { entities, totals } = await run(
      { entities: { file: "homes.csv" }, interventions: all },
      files,
    );
    expect([entities, totals.n]).toEqual([3, 60]);
    await expect(load({ entities: { file: "homes.csv", id: "uprn" } }, files)).rejects.toThrow(
      "export the column again as text",
    );
  });

  test("codes that lost a leading zero find their shapes, and the padding is reported", async () => {
    const { rows, notes } = await run(
      {
        entities: { file: "homes.csv", id: "fips" },
        areas: { file: "a.json", id: "code", on: "fips" },
        interventions: all,
      },
      {
        "homes.csv": "fips,n\n01001,5\n6037,7\n",
        "a.json": squares({ code: "01001" }, { code: "06037" }),
      },
    );
    expect(rows.map(({ id, area }) => [id, area])).toEqual([
      ["01001", "01001"],
      ["6037", "06037"],
    ]);
    expect(notes).toMatch(/1 key .* leading zeros, such as "6037" to "06037"/);
  });

  test("a suppressed cost is never free, and zero is", async () => {
    const { byEntity } = await run(
      { limits: { money: { amount: 5 } }, interventions: [{ name: "x", uses: { money: "n" } }] },
      { "homes.csv": "id,n\na,[x]\nb,0\nc,10\n" },
    );
    expect(byEntity.map((entity) => entity.x_reason)).toEqual(["missing", null, "limit:money"]);
  });

  test("an odd header can be used in expressions", async () => {
    const { totals } = await run(
      { interventions: [{ name: "x", outcomes: { n: "`Owner's area (ft²)`" } }] },
      { "homes.csv": 'id,Owner\'s area (ft²),notes\na,100,"one\ntwo"\n' },
    );
    expect(totals.n).toBe(100);
  });

  test('"crs" beside "x" and "y" leaves the file\'s own shapes alone', async () => {
    const { entities } = await load(
      { entities: { file: "a.json", x: "e", y: "n", crs: "EPSG:27700" } },
      { "a.json": squares({ e: 451300, n: 206200 }) },
    );
    expect(entities.points!.lat[0]).toBeCloseTo(51.752152, 5);
  });

  test("a run keeps the notes on the columns that it uses, and counts the rest", async () => {
    const { notes } = await run(
      {
        entities: { file: "homes.csv", id: "id", join: [{ file: "more.csv", id: "id" }] },
        interventions: [{ name: "x", filter: "`a b` > 0", outcomes: { out: "n_2" } }],
      },
      {
        "homes.csv": "Title\n\nid,a b,b,n,lon,lat\np,1,1,1,1,1\nq,x,x,1,x,1\n",
        "more.csv": "id,n,idle\np,1,1\nq,x,x\n",
      },
    );
    const marked = Array.from(notes.matchAll(/In column "(.+?)"/g), ([, name]) => name);
    expect(marked).toEqual(["a b", "lon", "n"]);
    expect(notes).toMatch(/Skipped line 1[^]*Left out 2 notes .* homes.csv, more.csv/);
  });
});

describe("a drafted scenario", () => {
  const shapes = squares(
    { FID: 1, ward: 1, code: "W1", "Ward name": "West" },
    { FID: 2, ward: 2, code: "W2", "Ward name": "East" },
  );

  async function drafted(homes, areas?) {
    const source = async (name, text) => ({
      dataset: await readDataset(new TextEncoder().encode(text), { name }),
    });
    const { text, notes } = draftScenario(await source("my: homes #1.csv", homes), {
      areas: areas && (await source("true", areas)),
    });
    const outcome = await run(text, { "my: homes #1.csv": homes, true: areas });
    return { ...outcome, ...outcome.result.model.file.definition, remarks: notes.join("\n") };
  }

  test.each([
    ["floors,UPRN,lon,lat\n2,10,0.5,0.5\n1,11,1.5,0.5\n", "UPRN", undefined],
    ["name,floors,place\nAsh,2,w1\nElm,1,W2\n", "name", "place"],
    ["Ward No,floors,ref\n1,2,a\n2,1,b\n", "Ward No", "Ward No"],
  ])("finds the id and the areas of %j", async (homes, id, on) => {
    const { entities, areas, result } = await drafted(homes, shapes);
    expect([entities.id, areas!.on, areas!.name]).toEqual([id, on, "Ward name"]);
    expect([...result.model.entities.area!]).toEqual([0, 1]);
  });

  test("does not join on small numbers that match by chance", async () => {
    const { areas, remarks, events } = await drafted("floors\n1\n2\n2\n", shapes);
    expect([areas, events]).toEqual([undefined, 3]);
    expect(remarks).toContain("commented out");
  });

  test("makes shapes their own areas", async () => {
    expect((await drafted(shapes)).areas).toMatchObject({ id: "code", on: "code" });
  });

  test("runs whatever the columns are called", async () => {
    const name = fc.oneof(
      fc.constantFrom("budget", "costEach", "cost", "year", "area", "money", "not", "null"),
      fc.string({ unit: fc.constantFrom(..."a`\"'#: \\{é".split("")) }).map((text) => `${text}k`),
    );
    await fc.assert(
      fc.asyncProperty(fc.uniqueArray(name, { minLength: 2, maxLength: 4 }), async (names) => {
        const header = names.map((each) => `"${each.replaceAll('"', '""')}"`).join();
        const rows = [1, 2].map((n) => names.map((_, i) => (i === 0 ? `r${n}` : n)).join());
        expect((await drafted(`${header}\n${rows.join("\n")}\n`)).events).toBeGreaterThan(0);
      }),
      { seed: 8, numRuns: 60 },
    );
  });
});
