import { join } from "node:path";
import { build } from "vite";

const packageOf = (id) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1] ?? [];

/**
 * Bundles the files `entries` of `folder` for a browser, into its `dist/`. Returns a function that
 * gives the packages which one of them loads before it runs.
 */
export async function bundle(folder, entries, external) {
  const { output } = await build({
    configFile: false,
    root: folder,
    logLevel: "silent",
    build: {
      minify: false,
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input: entries.map((entry) => join(folder, entry)),
        external,
        output: { entryFileNames: "[name].js" },
      },
    },
  });
  return (entry) => {
    const eager = new Set([entry]);
    const packages = [];
    for (const name of eager) {
      const chunk = output.find(({ fileName }) => fileName === name);
      packages.push(...(chunk ? chunk.moduleIds.flatMap(packageOf) : [name]));
      for (const imported of chunk?.imports ?? []) eager.add(imported);
    }
    return packages;
  };
}
