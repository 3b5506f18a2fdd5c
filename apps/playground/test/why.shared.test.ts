import { readFileSync } from "node:fs";
import { hasChromium } from "@ism/dev/chromium";
import { hasShared, sharedPath } from "@ism/dev/shared";
import { parseScenario } from "@ism/scenario";
import { expect, onTestFinished, test } from "vitest";
import { openEmptyPlayground, type } from "./page.js";

test.skipIf(!hasShared || !hasChromium)(
  "Oxford's files lead to why a neighbourhood was refused",
  async () => {
    const name = "oxford-heat-pumps.yaml";
    const path = (file) => sharedPath("scenarios", file);
    const expected = JSON.parse(readFileSync(path("oxford-heat-pumps.expected.json"), "utf8"));
    const { files, definition } = parseScenario(readFileSync(path(name)), { name });
    const { page, problems, close } = await openEmptyPlayground();
    onTestFinished(close);
    const expectText = (selector, text) =>
      expect
        .poll(() => page.locator(selector).allInnerTexts().then(String), { timeout: 20_000 })
        .toMatch(text);

    await page
      .locator("input[type=file]")
      .first()
      .setInputFiles([name, ...files].map(path));
    await page.getByRole("heading", { name: definition.name }).waitFor({ timeout: 90_000 });
    await page.getByRole("tab", { name: "Why" }).click();
    const refused = expected.interventions.heatPumps.reasons["limit:substation"];
    await expectText(
      ".why-chart",
      `The tightest is the substation limit, which refused ${refused} places`,
    );

    await type(page, "Find a place by name or id", expected.firstEventIds[0]);
    await expectText(".why-story", /Got it in 2026\s+Ranked 1 of 84/);

    await page.getByRole("button", { name: `Substation limit ${refused}` }).click();
    await expectText(".why-verdict", "Refused by the substation limit");
    await expectText(
      ".why-story",
      new RegExp(`Ranked \\d+ of ${refused}.*In 2035, none got it`, "s"),
    );
    const story = await page.locator(".why-story").innerText();
    const homes = Number(/\nHomes\s+(\d+)/.exec(story)![1]);
    expect(story).toMatch(
      new RegExp(`St Ebbes Primary\\s+No room\\s+Needed ${6 * homes}; it had none to give`),
    );

    await page.getByText("Step by step").click();
    await expectText(
      ".why-step",
      /^2026 Refused by the .*money.*2035 Refused by the substation limit/s,
    );
    expect(problems).toEqual([]);
  },
);
