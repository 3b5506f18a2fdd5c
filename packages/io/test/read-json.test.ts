import { expect, test } from "vitest";
import { readJson } from "../src/index.js";

const read = (text, encoding = "utf8") => readJson(Buffer.from(text, encoding), { name: "a.json" });

test("reads any JSON value, in the file's own encoding", () => {
  expect(read('\uFEFF{"name": "Études"}', "utf16le")).toEqual({ name: "Études" });
});

test("names the line of a slip, and its cure", () => {
  expect(() => read('{\n// a note\n"a": 1}')).toThrow(/a\.json, line 2: .*JSON has no comments/);
});
