import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const BIN = fileURLToPath(new URL("../bin/ism.js", import.meta.url));

/** A temporary folder that holds `files`, in which to run the real command. */
export function workspace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "ism-cli-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const write = (name, content) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    folder,
    write,
    read: (name) => readFileSync(join(folder, name), "utf8"),
    list: (name) => readdirSync(join(folder, name)).sort(),
    /** Starts `ism open` for the rest of the test, and gives the address that it prints. */
    open: async (...args) => {
      const child = spawn(process.execPath, [BIN, "open", "--port", "0", ...args], { cwd: folder });
      onTestFinished(() => void child.kill());
      const [printed] = await Promise.race([once(child.stdout, "data"), once(child, "exit")]);
      return new URL(String(printed));
    },
    ism: (...args) =>
      spawnSync(process.execPath, [BIN, ...args], {
        cwd: folder,
        encoding: "utf8",
        maxBuffer: 1e8,
      }),
  };
}
