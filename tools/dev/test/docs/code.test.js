import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { commandsOf } from "./commands.js";
import { blocksOf, pages, shows } from "./pages.js";
import { scratchProject } from "./scratch.js";
import { isScript, writeScripts } from "./scripts.js";

const RUN_HERE = ["js", "sh", "yaml"];

test("every block in the manual is of a kind that is run, or is plain text", () => {
  const known = [...RUN_HERE, "js browser", "text"];
  const blocks = pages.flatMap((page) => blocksOf(page));
  expect(blocks.filter(({ language }) => !known.includes(language))).toEqual([]);
});

describe("the manual's code", () => {
  const folder = scratchProject();
  const blocks = pages
    .flatMap((page) => {
      const all = blocksOf(page);
      const scripts = writeScripts(all.filter(isScript), join(folder, "scripts", page));
      return all.map((block) => scripts.find(({ name }) => name === block.name) ?? block);
    })
    .filter(({ language }) => RUN_HERE.includes(language))
    .map((block) => (block.language === "sh" ? { ...block, commands: commandsOf(block) } : block))
    .filter(({ commands }) => commands?.length !== 0);

  let results;
  beforeAll(() => {
    writeFileSync(join(folder, "blocks.json"), JSON.stringify(blocks));
    const follow = fileURLToPath(new URL("follow.js", import.meta.url));
    const options = { encoding: "utf8", timeout: 300_000 };
    const { status, stderr } = spawnSync(process.execPath, [follow, folder], options);
    if (status !== 0 || stderr !== "") throw new Error(`It ended with ${status}: ${stderr}`);
    results = JSON.parse(readFileSync(join(folder, "results.json"), "utf8"));
  }, 300_000);

  test.each(blocks)("$name runs, and prints what the page shows", ({ name, shown = "…" }) => {
    const { error, printed } = results[name];
    expect(error).toBeUndefined();
    expect(shows(shown, printed), `It printed:\n${printed}`).toBe(true);
  });
});

describe("the check itself", () => {
  test("tells shown output from a wrong one", () => {
    expect(shows("a: 1.5\n…\nz", "a:   1.5\nb\nz\n")).toBe(true);
    for (const printed of ["a: 105 z", "a: 1.5 z, and more", ""]) {
      expect(shows("a: 1.5\n…\nz", printed)).toBe(false);
    }
    expect(shows("", "not shown")).toBe(false);
  });

  test("pairs commands with the text straight after them", () => {
    const text = "```sh\na\n```\n\n```text\nb\n```\n\nAside:\n\n```text\nc\n```\n";
    expect(blocksOf("page", text)).toMatchObject([{ shown: "b\n" }, { name: "page:11" }]);
  });

  test("refuses a line that it would not run as a shell does", () => {
    const commands = (code) => commandsOf({ name: "page:1", code });
    expect(commands('ism run --set "a={1: 2}" # why')).toEqual([
      ["ism", "run", "--set", "a={1: 2}"],
    ]);
    for (const code of ["ls", "ism run a.yaml | head", 'ism run "$PLAN"']) {
      expect(() => commands(code)).toThrow("cannot be run");
    }
  });
});
