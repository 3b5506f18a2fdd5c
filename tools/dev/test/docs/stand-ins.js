// The files that the pages' examples name, such as plan.yaml and homes.xlsx. All are made up.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./pages.js";

const built = (name, file = "index") => import(join(root, `packages/${name}/dist/${file}.js`));

export async function writeStandIns(folder) {
  const { readDataset, writeProject, writeSqlite, writeXlsx } = await built("io");
  const { industryExample } = await built("diffusion", "example");
  const read = (name) => readFileSync(join(folder, name));
  const write = (name, content) => writeFileSync(join(folder, name), content);

  cpSync(new URL("fixtures", import.meta.url), folder, { recursive: true });
  // A reader may have left a scenario.yaml beside the tutorial's data.
  for (const name of ["homes.csv", "substations.csv", "boroughs.geojson"]) {
    cpSync(join(root, "docs/tutorial", name), join(folder, "docs/tutorial", name));
  }

  const text = String(read("plan.yaml"));
  write("now.yaml", text);
  write("proposed.yaml", text.replace("budget: 60000", "budget: 90000"));
  const files = new Map(["homes.csv", "wards.geojson"].map((name) => [name, read(name)]));
  write("homes.zip", await writeProject({ name: "plan.yaml", text, files }));

  const { table } = await readDataset(read("homes.csv"), { name: "homes.csv" });
  write("homes.xlsx", await writeXlsx(new Map([["Table 3", table]])));

  const { tables, pipelines } = industryExample();
  write("input.sqlite", await writeSqlite(tables));
  write("pipelines.geojson", JSON.stringify(pipelines));
}
