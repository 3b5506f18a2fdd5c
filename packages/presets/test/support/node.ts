import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const packageRoot = fileURLToPath(new URL("../..", import.meta.url));

/** The lines that plain Node prints, run in this package's folder so that it finds the build. */
export const node = (...args) =>
  execFileSync(process.execPath, args, { cwd: packageRoot, encoding: "utf8", stdio: "pipe" })
    .trimEnd()
    .split("\n");
