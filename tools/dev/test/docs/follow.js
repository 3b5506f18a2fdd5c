// Follows the pages as a reader would, each in a fresh folder. It is one process for them all, as
// starting the command anew for each line would take most of the time.
// Usage: node follow.js FOLDER, which reads FOLDER/blocks.json and writes FOLDER/results.json.
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "node:util";
import { root } from "./pages.js";
import { writeStandIns } from "./stand-ins.js";

const { main } = await import(join(root, "apps/cli/dist/main.js"));
const read = (file) => readFileSync(file, "utf8");

/** Runs the command, and gives what it printed as its result. */
async function ism(...args) {
  const streams = { stdout: "", stderr: "" };
  for (const name in streams) process[name].write = (text) => Boolean((streams[name] += text));
  await main(args);
  for (const name in streams) delete process[name].write;
  if (!process.exitCode) return streams.stdout;
  process.exitCode = 0;
  throw new Error(`ism ${args.join(" ")}\n${streams.stderr}`);
}

/** A YAML file's top-level keys, each with its text. */
const sectionsOf = (text) => text.split(/^(?=\w+:)/m).map((part) => [part.split(":")[0], part]);

const RUNNERS = {
  async js({ file }) {
    await import(file);
    return globalThis.printed.join("\n");
  },

  async sh({ commands }) {
    let printed = "";
    for (const [command, ...args] of commands) {
      if (command === "cd") process.chdir(args[0]);
      else printed += await ism(...args);
    }
    return printed;
  },

  // A block without a `version` replaces those keys of a scenario: of the file that its first line
  // names in a comment, or else of a plain one.
  async yaml({ code }) {
    const [, named] = /^# (\S+\.yaml)\n/.exec(code) ?? [];
    const base = /^version:/m.test(code) ? "" : read(named ?? "plain.yaml");
    const sections = new Map([...sectionsOf(base), ...sectionsOf(code)]);
    writeFileSync(named ?? "block.yaml", [...sections.values()].join(""));
    return ism("run", named ?? "block.yaml");
  },
};

const [folder] = process.argv.slice(2);
const standIns = join(folder, "stand-ins");
await writeStandIns(standIns);

process.stdout.setMaxListeners(0);
console.log = (...parts) => globalThis.printed.push(format(...parts));
const results = {};
for (const block of JSON.parse(read(join(folder, "blocks.json")))) {
  const home = join(folder, "readers", block.page);
  if (!existsSync(home)) {
    cpSync(standIns, home, { recursive: true });
    process.chdir(home);
  }
  results[block.name] = await RUNNERS[block.language](block).then(
    (printed) => ({ printed }),
    (error) => ({ error: error.stack }),
  );
}
writeFileSync(join(folder, "results.json"), JSON.stringify(results));
