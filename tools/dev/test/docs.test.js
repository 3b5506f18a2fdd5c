import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const within = (folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);
const read = (page) => readFileSync(join(root, page), "utf8");
const prose = (page) => read(page).replace(/^```[^]*?^```/gm, "");

const readmes = (folder) =>
  within(folder)
    .map((each) => `${each}/README.md`)
    .filter((page) => existsSync(join(root, page)));
const pages = [
  "README.md",
  ...within("docs").filter((page) => page.endsWith(".md")),
  ...readmes("packages"),
  ...readmes("apps"),
];

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page) =>
  Array.from(prose(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("every link in the manual leads somewhere", () => {
  const broken = pages.flatMap((page) =>
    Array.from(prose(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g))
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test.each(readmes("packages"))("the first example in %s runs in plain Node", (page) => {
  const [, input] = /^```js\n([^]*?)^```/m.exec(read(page));
  const cwd = join(root, dirname(page));
  const { status, stderr } = spawnSync(process.execPath, ["--input-type=module"], {
    cwd,
    input,
    encoding: "utf8",
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
