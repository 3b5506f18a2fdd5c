import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { exists, pages, proseOf, read, within } from "./pages.js";

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page) =>
  Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("every link in the manual leads somewhere", () => {
  const broken = [...pages, "CONTRIBUTING.md"].flatMap((page) =>
    Array.from(proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g))
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !exists(target) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test("the README leads to every page of docs and to every package", () => {
  const listed = pages.filter((page) => /^(docs|packages)\//.test(page));
  expect(listed.filter((page) => !read("README.md").includes(`](${page})`))).toEqual([]);
});

/** The other packages whose tarballs must be installed with this one's. */
function neededBy(name) {
  const { dependencies = {} } = JSON.parse(read(`packages/${name}/package.json`));
  const own = Object.keys(dependencies).flatMap((each) => /^@ism\/(.*)/.exec(each)?.[1] ?? []);
  return [...new Set([...own, ...own.flatMap(neededBy)])].sort((a, b) => a.localeCompare(b));
}

test.each(within("packages"))("the README says what %s needs", (folder) => {
  const row = read("README.md")
    .split("\n")
    .find((line) => line.includes(`](${folder}/README.md)`));
  expect(row.split("|").at(-2).trim()).toBe(neededBy(basename(folder)).join(", "));
});
