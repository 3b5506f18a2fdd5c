import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { figuresIn } from "./page.js";

const ISM = fileURLToPath(new URL("../../cli/bin/ism.js", import.meta.url));

/** What `ism run --json` makes of a scenario or a saved project. */
export const commandSummary = (path: string) =>
  JSON.parse(
    execFileSync(process.execPath, [ISM, "run", path, "--json"], {
      encoding: "utf8",
      stdio: "pipe",
    }),
  );

/** Waits for the scenario of this title, and gives the exact totals of its whole plan. */
export async function exactTotals(page, title: string): Promise<Record<string, number>> {
  await page.getByRole("heading", { name: title }).waitFor({ timeout: 90_000 });
  const totals = page.getByLabel("Exact totals: Whole plan");
  if (!(await totals.isVisible())) await page.getByText("Exact totals").click();
  await totals.waitFor();
  const figures = Object.entries(await figuresIn(totals));
  return Object.fromEntries(
    figures.map(([term, text]) => [term, Number(text.replaceAll(",", ""))]),
  );
}
