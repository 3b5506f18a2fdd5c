import { hasChromium, screenshotPath } from "@ism/dev/chromium";
import { hasShared, sharedPath } from "@ism/dev/shared";
import { expect, it, onTestFinished } from "vitest";
import { openIndustry } from "./industry-page.js";
import { drop, figuresIn, filesAt, settled } from "./page.js";

it.skipIf(!hasShared || !hasChromium)(
  "runs the database of FORECAST-Sites when it is dropped in",
  async () => {
    const { page, problems, close } = await openIndustry();
    onTestFinished(close);
    const paths = ["input.sqlite", "pipelines.geojson"].map((name) =>
      sharedPath("data/forecast-sites", name),
    );
    await drop(page, await filesAt(...paths));
    await page.getByLabel("Price scenario").selectOption("6");
    const emissions = async () => (await figuresIn(page.locator(".totals"))).Emissions;
    await expect.poll(emissions, { timeout: 20_000 }).toBe("71 Mt");
    await page.getByLabel("Keep FORECAST-Sites' quirks").check();
    await expect.poll(emissions, { timeout: 20_000 }).toBe("73.9 Mt");
    expect(await figuresIn(page.getByLabel("Legend"))).toMatchObject({
      "Direct reduction H2": "47",
      "Blast furnace": "8",
    });
    await page.getByLabel("Year", { exact: true }).fill("16");
    await settled(page);
    await page.screenshot({ path: screenshotPath("industry-forecast-sites") });
    expect(problems).toEqual([]);
  },
);
