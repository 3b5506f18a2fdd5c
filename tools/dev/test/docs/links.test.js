import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { exists, pages, proseOf, read } from "./pages.js";

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page) =>
  Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("every link in the manual leads somewhere", () => {
  const broken = [...pages, "CONTRIBUTING.md"].filter(exists).flatMap((page) =>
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
