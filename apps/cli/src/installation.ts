import { createRequire } from "node:module";

/** The folder that the command is installed in. */
export const home = new URL("../", import.meta.url);

export const { version } = createRequire(home)("./package.json") as { version: string };
