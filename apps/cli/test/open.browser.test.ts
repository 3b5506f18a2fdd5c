import { readFileSync } from "node:fs";
import { hasChromium, launchChromium, openPage } from "@ism/dev/chromium";
import { expect, onTestFinished, test } from "vitest";
import { workspace } from "./ism.js";

const plan = `version: 1
name: Two barns
entities: { file: ../data/barns.csv }
parameters: { budget: 100 }
time: { start: 2026, end: 2026 }
limits: { money: { amount: budget } }
interventions: [{ name: solar, uses: { money: 100 }, outcomes: { kw: roof } }]
`;

/** What the browser keeps, as titles and whether each was only looked at. */
const shelf = (page) =>
  page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open("ism-playground"));
    const stored = await done(database.transaction("work").objectStore("work").get("shelf"));
    database.close();
    return stored.works.map(({ title, untouched }) => (untouched ? `(${title})` : title));
  });

test.skipIf(!hasChromium)(
  "the page opens with what is served, and keeps earlier work",
  async () => {
    const { open, write } = workspace({
      "plans/plan": plan,
      "data/barns.csv": "roof,lon,lat\n731,-1.25,51.75\n200,-1.26,51.74\n",
    });
    const url = await open("plans/plan");
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const { page, problems } = await openPage(browser, url.href);
    page.setDefaultTimeout(60_000);
    const shows = (text) => page.getByText(text).filter({ visible: true }).first().waitFor();
    const expectShelf = (titles) =>
      expect.poll(() => shelf(page), { timeout: 20_000 }).toEqual(titles);
    await shows("731");
    await expectShelf(["(Two barns)"]);
    expect(page.url()).toBe(`${url.origin}/`);

    const budget = page.getByLabel("Budget", { exact: true });
    await budget.fill("200");
    await budget.press("Enter");
    await shows("931");

    write("plans/plan", readFileSync(new URL("fixtures/project-v1.zip", import.meta.url)));
    await page.goto(url.href);
    await shows("Your own work, Two barns, is safe.");
    await page.getByRole("heading", { name: "Three made-up homes" }).waitFor();
    await expectShelf(["(Three made-up homes)", "Two barns"]);
    expect(problems).toEqual([]);
  },
);
