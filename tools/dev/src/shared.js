import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const folder = fileURLToPath(new URL("../../../../shared", import.meta.url));

/** Whether the reference data lies beside the checkout. Use as `describe.skipIf(!hasShared)`. */
export const hasShared = existsSync(join(folder, "data"));

if (!hasShared) process.stderr.write("SKIPPED: this needs the reference data in ../shared.\n");

/** The path of a reference file, which is read in place and never copied. */
export const sharedPath = (...parts) => join(folder, ...parts);
