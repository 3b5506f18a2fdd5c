// This installs the last commit, as a user would get it, and not any changes made since.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe } from "vitest";
import { root } from "../src/packages.js";
import { emptyFolder, run, testCommand, write } from "./user.js";

const folder = emptyFolder();

describe("the command, installed by git URL", () => {
  beforeAll(async () => {
    write(folder, { "package.json": {} });
    // Builds are cached under a hash of their inputs, so sharing the cache changes only the wait.
    const cache = { TURBO_CACHE_DIR: join(root, ".turbo/cache") };
    await run(folder, ["npm", "install", `git+${pathToFileURL(root).href}`], cache);
  });

  testCommand(folder);
});
