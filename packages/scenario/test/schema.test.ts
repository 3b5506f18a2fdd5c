import { expect, test } from "vitest";
import { scenarioJsonSchema } from "../src/index.js";

// `vitest --update` rewrites the published file after a change to the schema.
test("the published JSON Schema is up to date", async () => {
  const text = `${JSON.stringify(scenarioJsonSchema(), null, 2)}\n`;
  await expect(text).toMatchFileSnapshot("../scenario.schema.json");
});
