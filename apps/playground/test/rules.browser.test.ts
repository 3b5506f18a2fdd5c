import { hasChromium } from "@ism/dev/chromium";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { homes } from "./homes.js";
import { drop, openEmptyPlayground, type } from "./page.js";

let page, problems, close;
const field = (label: string) => page.getByLabel(label, { exact: true });
const tab = (name: string) => page.getByRole("tab", { name, exact: true }).click();
const seen = (selector: string, hasText: string) =>
  page.locator(selector, { hasText }).first().waitFor();

async function drag(locator, right: number, lower: number) {
  await locator.hover();
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + right, y + height / 2 + lower, { steps: 2 });
  await page.mouse.up();
}

async function swipe(locator, right: number, lower: number) {
  await locator.evaluate((element) => element.scrollIntoView({ block: "center" }));
  const box = await locator.boundingBox();
  const screen = await page.context().newCDPSession(page);
  const at = (share: number) => [
    { x: box.x + box.width / 2 + share * right, y: box.y + box.height / 2 + share * lower },
  ];
  const touches = [
    ["touchStart", at(0)],
    ["touchMove", at(0.5)],
    ["touchMove", at(1)],
    ["touchEnd", []],
  ];
  for (const [type, touchPoints] of touches)
    await screen.send("Input.dispatchTouchEvent", { type, touchPoints });
}

const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
const said = (label: string) => field(label).getAttribute("aria-valuetext");

describe.skipIf(!hasChromium)("the forms and the editor", () => {
  beforeAll(async () => {
    ({ page, problems, close } = await openEmptyPlayground({ hasTouch: true }));
    await drop(page, { ...homes, "homes.yaml": `# Keep me\n${homes["homes.yaml"]}` });
    await seen("h1", "Homes");
    page.setDefaultTimeout(15_000);
    await tab("Rules");
  }, 120_000);
  afterAll(() => close());

  test("a rule is picked from lists, which write its formula", async () => {
    await page.locator(".rule h3 button", { hasText: "insulate" }).click();
    await seen(".eligible", "4 of 5");
    await field("Comparison 1").selectOption("contains");
    await type(page, "Value 1", "o");
    await seen(".eligible", "1 of 5");
    await press("Add a condition");
    await field("Column 2").selectOption("name");
    await field("Comparison 2").selectOption("is one of");
    await field("<b>Mill</b>").check();
    await field("Croft").uncheck();
    await seen(".callout", "None is eligible");
    await field("Conditions to meet").selectOption("or");
    await seen(".eligible", "2 of 5");
    await field("Show as formulas").check();
    expect(await field("Who is eligible").inputValue()).toBe(
      'contains(fuel, "o") or name in ["<b>Mill</b>"]',
    );
  });

  test("a formula is completed, counted, and shown its own mistake once", async () => {
    const filter = field("Who is eligible");
    await filter.fill("3 < sav");
    await filter.press("ArrowDown");
    await filter.press("Enter");
    await seen(".eligible", "3 of 5");
    await type(page, "Use of money", "savng");
    await seen(".entry .refusal", "saving");
    await seen(".notice", "last good result");
    expect(await page.getByText('"savng"').count()).toBe(1);
    await type(page, "Use of money", "100");
    await type(page, "Name", "lag");
    await page.getByRole("button", { name: "Heat pump", exact: true }).click();
    await seen(".rule.open .eligible", "5 of 5");
    expect(await field("Use of money").inputValue()).toBe("heatPumpCost");
    expect(await filter.inputValue()).toBe('fuel in ["gas", "oil"]');
  }, 90_000);

  test("bars and the curve move by pointer and by keyboard", async () => {
    await drag(field("Start of lag"), 100, 0);
    expect(await said("Move lag")).toBe("2027 – 2028, 1 of 2 in order");
    await drag(field("Move lag"), -100, 30);
    expect(await said("Move lag")).toBe("2026 – 2027, 2 of 2 in order");
    await page.keyboard.press("ArrowUp");
    await page.keyboard.press("ArrowRight");
    expect(await said("Move lag")).toBe("2027 – 2028, 1 of 2 in order");
    await drag(field("Budget, point 2"), 0, -60);
    await page.keyboard.press("ArrowLeft");
    expect(await said("Budget, point 2")).toBe("200 in 2027");
  }, 90_000);

  test("the editor holds the same file, marks its mistake, and shares undo with the forms", async () => {
    await tab("File");
    const editor = field("Scenario file");
    await seen(".cm-line", "budget: { 2026: 100, 2027: 200 }");
    expect(await editor.textContent()).toMatch(/^# Keep me/);
    await editor.press("Control+z");
    await seen(".cm-line", "2028:");
    await editor.press("Control+a");
    await page.keyboard.type("x");
    expect(await editor.textContent()).toBe("x");
    await editor.press("Control+z");
    await seen(".cm-line", "2028:");
    await editor.press("Control+End");
    await page.keyboard.type("    prio");
    await seen(".cm-tooltip li", "priority");
    await page.locator(".cm-tooltip li").first().click();
    await page.keyboard.type("sav");
    await seen(".cm-tooltip li", "saving");
    await seen(".cm-mistake", '"sav"');
    await seen(".cm-wrong", "priority: sav");
    await tab("Plan");
    await press("Show me where");
    await seen(".rule-field .refusal", '"sav"');
    await type(page, "Who goes first", "saving");
    await page.locator(".rule.wrong").waitFor({ state: "detached" });
  }, 90_000);

  test("columns, parameters and limits are added, and a name in use is refused", async () => {
    await press("Add a column");
    await type(page, "Name", "fuel");
    await seen(".refusal", "is taken");
    await type(page, "Name", "kind");
    await type(page, "Formula", "lower(fuel)");
    await press("Add a parameter");
    await type(page, "Value", "1,500");
    await field("Kind").selectOption("path");
    await press("Add a year");
    expect(await field("Value in 2027").inputValue()).toBe("1,500");
    await press("Remove parameter");
    await press("Add a capacity");
    await field("A separate amount for each").selectOption("kind");
    await field("Renewed").selectOption("carry");
    await tab("File");
    await seen(
      ".cm-line",
      "capacity: { amount: spareCapacity, by: kind, renews: true, carry: true }",
    );
    await tab("Rules");
    await page.locator("main[aria-busy=false] .rules").waitFor();
    expect(await page.locator(".rule.wrong, .unplaced").count()).toBe(0);
  }, 90_000);

  test("on a phone, bars and the curve follow a finger", async () => {
    await page.setViewportSize({ width: 360, height: 740 });
    await swipe(field("Start of lag"), -75, 0);
    await expect.poll(() => said("Move lag")).toBe("2026 – 2028, 1 of 2 in order");
    await swipe(field("Move lag"), 0, 44);
    await expect.poll(() => said("Move lag")).toBe("2026 – 2028, 2 of 2 in order");
    await swipe(field("Budget, point 2"), 75, 100);
    await expect.poll(() => said("Budget, point 2")).toBe("0 in 2028");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(problems).toEqual([]);
  }, 90_000);
});
