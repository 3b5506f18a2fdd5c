import { execFileSync } from "node:child_process";
import {
  appendFileSync,
  createReadStream,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { seededRandom } from "@ism/core";
import { compare, machine, measure, spread } from "@ism/dev/bench";
import Papa from "papaparse";
import { readDataset } from "../dist/index.js";

const readers = {
  baseline: (path) =>
    Papa.parse(readFileSync(path, "utf8"), {
      header: true,
      dynamicTyping: true,
      skipEmptyLines: true,
    }).data.length,
  ours: async (path) => (await readDataset(createReadStream(path), { name: path })).table.rowCount,
};

function writeHomes(path, rows) {
  const random = seededRandom(1);
  const whole = (below) => Math.floor(random() * below);
  const pick = (...texts) => texts[whole(texts.length)];
  let text = "id,address,area,kind,tenure,band,built,rooms,floor,gas,power,cost,lon,lat,listed\n";
  for (let row = 1; row <= rows; row++) {
    text += `${[
      `H${row}`,
      `"${whole(200)}, Street ${whole(500)}"`,
      `E0${1e7 + whole(30_000)}`,
      pick("Flat", "Terraced", "Semi-detached", "Detached"),
      pick("Owned", "Rented", "Social"),
      pick(..."ABCDEFG".split("")),
      1850 + whole(170),
      1 + whole(8),
      (30 + 200 * random()).toFixed(1),
      random() < 0.1 ? "" : whole(30_000),
      whole(9000),
      (20_000 * random()).toFixed(2),
      (-3 + 4 * random()).toFixed(6),
      (50 + 5 * random()).toFixed(6),
      random() < 0.05,
    ].join()}\n`;
    if (row % 10_000 > 0) continue;
    appendFileSync(path, text);
    text = "";
  }
}

// Each reader runs in a process of its own, so that the peak memory is its alone.
const [reader, file] = process.argv.slice(2);
if (Object.hasOwn(readers, reader)) {
  const timing = await measure(() => readers[reader](file), { runs: 1, warmUps: 0 });
  console.log(
    JSON.stringify({ ...timing, megabytes: Math.round(process.resourceUsage().maxRSS / 1024) }),
  );
} else {
  const folder = mkdtempSync(join(tmpdir(), "ism-csv-"));
  const run = (name, path, rows) => {
    // Ours has Node's usual heap, as the command does. The baseline needs more.
    const flags = name === "ours" ? [] : ["--max-old-space-size=4096"];
    const output = execFileSync(process.execPath, [...flags, process.argv[1], name, path], {
      encoding: "utf8",
    });
    const timing = JSON.parse(output);
    if (timing.result !== rows) throw new Error(`${name} read ${timing.result} of ${rows} rows.`);
    return timing;
  };
  const verdict = (met) => (met ? "met" : "MISSED");
  const homes = (rows) => {
    const path = join(folder, `${rows}.csv`);
    writeHomes(path, rows);
    return path;
  };
  try {
    console.log(machine());
    if (reader === "--gigabyte") {
      const path = homes(9_000_000);
      const ours = run("ours", path, 9_000_000);
      const size = Math.round(statSync(path).size / 1e6);
      console.log(
        `9,000,000 rows, ${size} MB: ISM ${spread(ours)}, peak memory ${ours.megabytes} MB`,
      );
    } else {
      const [small, large] = [100_000, 1_000_000].map((rows) => {
        const path = homes(rows);
        const [baseline, ours] = [run("baseline", path, rows), run("ours", path, rows)];
        const full = rows === 1_000_000;
        compare(`${rows.toLocaleString("en")} rows of 15 columns`, {
          baseline,
          ours,
          target: full ? 1 : undefined,
        });
        const share = ours.megabytes / baseline.megabytes;
        const target = full ? `, target under 50%: ${verdict(share < 0.5)}` : "";
        console.log(
          `  peak memory: baseline ${baseline.megabytes} MB, ISM ${ours.megabytes} MB, ${Math.round(100 * share)}%${target}`,
        );
        return ours.median;
      });
      const growth = large / small;
      console.log(
        `Ten times the rows: ${growth.toFixed(1)}× the time, target about 10×: ${verdict(growth < 12)}`,
      );
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
