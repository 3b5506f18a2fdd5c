import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { beforeAll, describe, expect, test } from "vitest";
import { entriesOf, locate, published, root, withDependencies } from "../src/packages.js";
import { bundle } from "./bundler.js";
import { emptyFolder, pnpm, run, testCommand, write } from "./user.js";

const MAP_LIBRARY = /^(maplibre-gl|mapbox-gl|leaflet|ol|@deck\.gl\/.*)$/;
const SOLVER = /^(highs|glpk\.js)$/;
const READER = /^(hyparquet.*|sql\.js|shpjs|read-excel-file|saxen|fflate|betterknown)$/;
const heavy = (names) =>
  [...new Set(names)].filter((name) => [MAP_LIBRARY, SOLVER, READER].some((it) => it.test(name)));

/** Those whose job is to read any data file, and the one that takes a scenario's results. */
const READS_FILES = ["@ism/io", "@ism/scenario", "@ism/report", "@ism/cli"];
const isAskedFor = (name, by) =>
  (READER.test(name) && READS_FILES.includes(by)) || (name === "highs" && by === "@ism/cli");

const SHIPPED = [
  /^(package\.json|README\.md|LICENSE|CREDITS\.md|CHANGELOG\.md|scenario\.schema\.json)$/,
  /^(dist|generated|bin|examples)\/[\w/-]+\.(js|js\.map|d\.ts)$/,
  /^images\/[\w-]+\.(png|svg)$/,
  /^site\/[^.]/,
];

const home = emptyFolder();
const cli = published.find(({ bin }) => bin);
const libraries = published.filter((each) => each !== cli);

const slug = (name) => name.replace("@", "").replace("/", "-");
const tarballOf = ({ name, version }) => join(home, `${slug(name)}-${version}.tgz`);
const projectOf = ({ name }) => join(home, name === cli.name ? "command" : "libraries", slug(name));
const installed = (each) => locate(each.name, projectOf(each));
const read = (folder, name) => readFileSync(join(folder, name), "utf8");
const exampleOf = ({ folder }) => /^```js\n([^]*?)^```/m.exec(read(folder, "README.md"))?.[1] ?? "";

/**
 * Gives each package a project that has nothing else, but for any sibling that its example imports.
 * With no hoisting, a package can reach only the dependencies that it declares.
 */
async function installApart(packages) {
  const overrides = Object.fromEntries(published.map((it) => [it.name, `file:${tarballOf(it)}`]));
  for (const each of packages) {
    const imported = exampleOf(each).match(/(?<=from ")@ism\/[\w-]+/g) ?? [];
    const names = [each.name, ...imported];
    const dependencies = Object.fromEntries(names.map((name) => [name, overrides[name]]));
    write(projectOf(each), { "package.json": { type: "module", dependencies } });
  }
  const folder = dirname(projectOf(packages[0]));
  write(folder, { "pnpm-workspace.yaml": { packages: ["*"], hoist: false, overrides } });
  await pnpm(folder, "install", "--prefer-offline");
}

beforeAll(async () => {
  await pnpm(
    root,
    "-r",
    ...published.map(({ name }) => `--filter=${name}`),
    "pack",
    "--pack-destination",
    home,
  );
  // Together, the libraries could be offered the command's solver as their optional peer.
  await installApart(libraries);
  await installApart([cli]);
});

describe.each(published)("the tarball of $name", (each) => {
  test("has its README, pictures and licence, and nothing stray", () => {
    const folder = installed(each);
    const files = readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
      .filter((file) => !file.startsWith("node_modules/"));
    expect(files.filter((file) => !SHIPPED.some((pattern) => pattern.test(file)))).toEqual([]);
    expect(read(folder, "LICENSE")).toBe(read(root, "LICENSE"));
    const prose = read(folder, "README.md").replace(/^```[^]*?^```/gm, "");
    const links = prose.match(/(?<=\]\()(?!https?:)[^)#]+/g) ?? [];
    expect(links.filter((link) => !files.includes(link))).toEqual([]);
  });

  test("passes publint and attw", async () => {
    const bytes = new Uint8Array(readFileSync(tarballOf(each)));
    const { messages } = await publint({ pack: { tarball: bytes.buffer }, level: "warning" });
    expect(messages).toEqual([]);
    if (each === cli) return;
    const { types, problems } = await checkPackage(createPackageFromTarballData(bytes));
    expect(types).toEqual({ kind: "included" });
    // They are ES modules, so how `require` and Node 10 would resolve them is no concern.
    const concerns = ({ resolutionKind, resolutionOption }) =>
      !["node10", "node16-cjs"].includes(resolutionKind ?? resolutionOption);
    expect(problems.filter(concerns)).toEqual([]);
  });

  test("installs no map library, solver or reader that was not asked for", () => {
    const names = Array.from(withDependencies(installed(each)).values(), ({ name }) => name);
    expect(heavy(names).filter((name) => !isAskedFor(name, each.name))).toEqual([]);
  });
});

test("data and bundled libraries keep their credits", () => {
  const examples = installed({ name: "@ism/examples" });
  for (const credits of [read(examples, "README.md"), read(installed(cli), "CREDITS.md")]) {
    expect(credits).toMatch(/GeoNames[^]*Natural Earth[^]*Crown copyright/);
  }
  expect(read(installed(cli), "CREDITS.md")).toMatch(/^## maplibre-gl .*\n\nCopyright/m);
});

describe.each(libraries)("$name, alone", (each) => {
  const project = projectOf(each);
  let printed;

  test("runs its README's first example in Node", async () => {
    expect(exampleOf(each)).toContain(each.name);
    write(project, { "example.js": exampleOf(each) });
    printed = await run(project, ["node", "example.js"]);
  });

  test("runs it alike through a bundler, and loads nothing heavy until it is needed", async () => {
    const using = ({ specifier }, i) => `import * as m${i} from "${specifier}"; use(m${i});`;
    const uses = entriesOf(each).map(using);
    write(project, { "root.js": uses[0], "subpaths.js": uses.join("\n") });
    const peers = Object.keys(each.peerDependencies ?? {});
    const loadedBy = await bundle(project, ["example.js", "root.js", "subpaths.js"], peers);
    expect(await run(project, ["node", "dist/example.js"])).toBe(printed);
    expect(loadedBy("example.js")).toContain(each.name);
    expect(heavy([...loadedBy("example.js"), ...loadedBy("root.js")])).toEqual([]);
  });
});

test("the types of every subpath resolve, given the optional peers", async () => {
  for (const each of libraries) {
    for (const peer of Object.keys(each.peerDependencies ?? {})) {
      const place = join(installed(each), "../..", peer);
      mkdirSync(dirname(place), { recursive: true });
      if (!existsSync(place)) symlinkSync(locate(peer, each.folder), place);
    }
    const typed = entriesOf(each).filter(({ types }) => types);
    const lines = typed.map(({ specifier }, i) => `export * as m${i} from "${specifier}";`);
    write(projectOf(each), { "types.ts": lines.join("\n") });
  }
  const compilerOptions = { module: "nodenext", target: "es2023", strict: true, noEmit: true };
  write(home, { "tsconfig.json": { compilerOptions, include: ["libraries/*/types.ts"] } });
  expect(await run(home, [join(root, "node_modules/.bin/tsc")])).toBe("");
});

describe("the command, installed from the tarballs", () => {
  test("npm installs them all at once, and they find each other", async () => {
    const folder = join(home, "npm");
    write(folder, { "package.json": {} });
    await run(folder, ["npm", "install", ...published.map(tarballOf)]);
    const printed = await run(folder, ["npx", "--no", "--", "ism", "run", "--example", "--json"]);
    expect(JSON.parse(printed).events).toBeGreaterThan(0);
  });

  testCommand(projectOf(cli));
});
