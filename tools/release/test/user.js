// A user's terminal: a folder outside the checkout, and none of the checkout's environment.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { promisify } from "node:util";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { manifestIn, root } from "../src/packages.js";

const SET_BY_TOOLS =
  /^(NODE_(PATH|ENV)|npm_(package|lifecycle)_.*|npm_config_(call|package|loglevel))$/;

const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !SET_BY_TOOLS.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_update_notifier: "false",
};

/** Runs a command, and gives what it printed. If it fails, so does this, with all of its output. */
export async function run(cwd, [command, ...args], variables = {}) {
  const options = { cwd, env: { ...env, ...variables }, maxBuffer: 1e8 };
  return promisify(execFile)(command, args, options).then(
    ({ stdout }) => stdout,
    ({ message, stdout }) => Promise.reject(new Error(message + stdout)),
  );
}

export const pnpm = (cwd, ...args) =>
  run(cwd, ["npx", "-y", manifestIn(root).packageManager, ...args]);

/** An empty folder, which is removed after this file's tests. */
export function emptyFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "ism-install-")));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === "string" ? content : JSON.stringify(content),
    );
  }
}

const PLAN = {
  "homes.csv": "id,cost,saving\na,60,9\nb,50,7\nc,50,7\n",
  "plan.yaml": `version: 1
entities: { file: homes.csv, id: id }
parameters: { budget: 100 }
time: { start: 2026, end: 2026 }
limits: { money: { amount: budget } }
interventions: [{ name: pump, priority: saving, uses: { money: cost }, outcomes: { saving: saving } }]
`,
};

/** The tests of an `ism` that is installed in `folder`: all that loads a file of its own. */
export function testCommand(folder) {
  const bin = join(folder, "node_modules/.bin/ism");
  const ism = async (line) => JSON.parse(await run(folder, [bin, ...line.split(" "), "--json"]));

  test("ism run --example gives what it gives in the checkout", async () => {
    const { entities, events } = await ism("run --example");
    const own = ["node", "apps/cli/bin/ism.js", "run", "--example", "--json"];
    expect(JSON.parse(await run(root, own))).toMatchObject({ entities, events });
    expect(events).toBeGreaterThan(0);
  });

  test("the solver, SQLite, the report and a sweep's workers load", async () => {
    write(folder, PLAN);
    expect((await ism("optimise plan.yaml --maximise saving")).totals.saving).toBe(14);
    await ism("run plan.yaml --out out --format sqlite");
    expect(readFileSync(join(folder, "out/results.sqlite"), "latin1")).toMatch(/^SQLite format 3/);
    const { totals } = await ism("sweep plan.yaml --grid budget=50,160 --workers 2");
    expect(totals.saving.mean).toBe((7 + 23) / 2);
  });

  test("ism open serves the playground", async () => {
    const server = spawn(bin, ["open", "--port", "0"], { cwd: folder, env });
    onTestFinished(() => void server.kill());
    const [url] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    const page = await (await fetch(String(url))).text();
    const script = await fetch(new URL(/<script [^>]*src="([^"]+)"/.exec(page)[1], String(url)));
    expect(script.headers.get("content-type")).toContain("javascript");
  });
}
