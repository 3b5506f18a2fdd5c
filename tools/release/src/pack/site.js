import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../packages.js";
import { creditsFor } from "./credits.js";

/** Puts the built playground in `target`, for `ism open`, with the credits of the bundled `apps`. */
export function addSite(target, apps) {
  cpSync(join(root, "apps/playground/dist"), join(target, "site"), { recursive: true });
  writeFileSync(join(target, "CREDITS.md"), creditsFor(...apps));
}
