import { scenarioJsonSchema } from "@ism/scenario";

/** The file's keys, from the worker so that the page need not load the schema's library. */
export const schema = (): Record<string, unknown> => scenarioJsonSchema();
