import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { BIN, workspace } from "./ism.js";

const PLAN = `version: 1
name: Pumps
entities: { file: homes.csv, id: id }
parameters: { budget: 10, price: 1 }
uncertain: { price: { uniform: [0.5, 2] } }
time: { start: 2026, end: 2026 }
limits: { money: { amount: budget } }
interventions:
  - { name: pump, priority: saving / cost, uses: { money: cost * price }, outcomes: { saved: saving } }
`;
const HOMES = "id,cost,saving,band,lon,lat\na,6,7,1,0,51\nb,5,5,1,1,52\n=c,5,5,2,2,51\n";
const files = { "plan.yaml": PLAN, "homes.csv": HOMES };
const contents = ({ list, read }, folder) =>
  list(folder).map((name) => [name, read(`${folder}/${name}`)]);

test("compare takes one file with two sets of values, or two files", () => {
  const { ism, read, list } = workspace({
    ...files,
    "more.yaml": PLAN.replace("budget: 10", "budget: 16"),
  });
  const { stdout } = ism(
    "compare",
    "plan.yaml",
    "--set",
    "budget=5",
    "--set",
    "budget=6",
    "--by",
    "band",
    "--out",
    "out",
  );
  expect(stdout).toMatch(/A: budget=5\nB: budget=6[^]*saved +5 +7 +2 +\+40%[^]*Share by band/);
  expect(list("out")).toEqual([
    "entities.csv",
    "map.svg",
    "shares.csv",
    "steps.csv",
    "summary.json",
  ]);
  expect(read("out/entities.csv")).toMatch(/\na,,gains,,2026,.*\nb,,loses,2026,.*\n'=c,,neither/);

  const { names, totals } = JSON.parse(ism("compare", "plan.yaml", "more.yaml", "--json").stdout);
  expect([names.b, totals.saved]).toEqual(["more.yaml", { a: 7, b: 17, difference: 10 }]);
});

test("optimise writes what run writes, with the bound and the ranking's totals", () => {
  const { ism, read, list } = workspace(files);
  const { stdout } = ism(
    "optimise",
    "plan.yaml",
    "--maximise",
    "saved",
    "--gap",
    "0",
    "--out",
    "out",
  );
  expect(stdout).toMatch(/By priority +7\nThis plan +10 +\+42.9%[^]*money +1/);
  expect(list("out")).toEqual(expect.arrayContaining(["entities.csv", "events.csv", "map.svg"]));
  expect(JSON.parse(read("out/summary.json"))).toMatchObject({
    totals: { saved: 10 },
    bound: 10,
    gap: 0,
    byPriority: { saved: 7 },
  });
  const { status, stderr } = ism(
    "optimise",
    "plan.yaml",
    "--minimise",
    "events",
    "--at-least",
    "saved=11",
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining("infeasible")]);
});

test("shards merge to the bytes of one machine, also after a move", () => {
  const space = workspace(files);
  const sweep = (...args) =>
    space.ism(
      "sweep",
      "plan.yaml",
      "--runs",
      "9",
      "--grid",
      "budget=8,12",
      "--workers",
      "1",
      ...args,
    );
  expect(sweep("--out", "whole").stdout).toContain("Pumps: 18 runs");
  expect(space.read("whole/runs.csv")).toMatch(/^run,budget,price,saved\n1,8,/);
  sweep("--shard", "2/2", "--out", "parts");
  expect(space.ism("merge", "parts").stderr).toContain('1 shard is missing: "1/2"');
  sweep("--shard", "1/2", "--out", "parts");
  renameSync(join(space.folder, "parts"), join(space.folder, "copied"));
  expect(space.ism("merge", "copied", "--out", "merged").status).toBe(0);
  expect(contents(space, "merged")).toEqual(contents(space, "whole"));
});

test("a killed sweep resumes to the same bytes", async () => {
  const rows = Array.from({ length: 3000 }, (_, i) => `h${i},${1 + (i % 7)},${i % 11}\n`);
  const plan = PLAN.replace("end: 2026", "end: 2045").replace(
    "budget }",
    "budget * 30, renews: true }",
  );
  const space = workspace({ "plan.yaml": plan, "homes.csv": `id,cost,saving\n${rows.join("")}` });
  const args = (out, workers) => [
    "sweep",
    "plan.yaml",
    "--runs",
    "300",
    "--out",
    out,
    "--workers",
    workers,
  ];

  const child = spawn(process.execPath, [BIN, ...args("killed", "1")], {
    cwd: space.folder,
    stdio: "ignore",
  });
  const ended = once(child, "exit");
  const saved = () => existsSync(join(space.folder, "killed/unfinished.sweep"));
  await vi.waitUntil(saved, { timeout: 40_000, interval: 5 }).finally(() => child.kill("SIGKILL"));
  expect(await ended).toEqual([null, "SIGKILL"]);

  expect(space.ism(...args("killed", "2")).stderr).toMatch(/Resuming after \d+ of 300 runs/);
  space.ism(...args("whole", "2"));
  expect(space.list("killed")).toEqual([
    "bands.csv",
    "entities.csv",
    "runs.csv",
    "sensitivity.csv",
    "summary.json",
  ]);
  expect(contents(space, "killed")).toEqual(contents(space, "whole"));
});

test.each([
  ["sweep plan.yaml --grid budget=5,000", "write 5000"],
  ["sweep plan.yaml --runs 9 --shard 0/2 --out x", "i from 1 to n"],
  ["compare plan.yaml", "Name two scenarios"],
])("ism %s is refused", (command, message) => {
  const { status, stderr } = workspace(files).ism(...command.split(" "));
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});
