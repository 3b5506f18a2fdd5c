// Saves each package's public API in api/, and says what has changed.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { changesBetween, describeChanges } from "./api/changes.js";
import { snapshotOf, snapshotPath } from "./api/snapshot.js";
import { published } from "./packages.js";

for (const each of published) {
  const path = snapshotPath(each);
  const saved = existsSync(path) ? readFileSync(path, "utf8") : "";
  const current = await snapshotOf(each);
  if (current === saved) continue;
  writeFileSync(path, current);
  console.log(describeChanges(each.name, changesBetween(saved, current)));
}
