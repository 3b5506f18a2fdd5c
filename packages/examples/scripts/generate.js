// Derives the examples' data from npm data packages. The data is written as JavaScript modules,
// because `import()` is the one way to load it that works alike in Node, in bundles and on a page
// that may not fetch.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { europeanTowns } from "./european-towns.js";
import { londonHomes } from "./london-homes.js";
import { world } from "./world.js";

const folder = new URL("../generated/", import.meta.url);
mkdirSync(folder, { recursive: true });

function writeModule(name, { credit, type, value }) {
  const source = `/*! ${credit} */\nexport default ${JSON.stringify(value)};\n`;
  writeFileSync(new URL(`${name}.js`, folder), source);
  const declaration = `declare const value: ${type};\nexport default value;\n`;
  writeFileSync(new URL(`${name}.d.ts`, folder), declaration);
}

function writeExample(id, dataFiles, credit) {
  const scenario = readFileSync(new URL(`../scenarios/${id}.yaml`, import.meta.url), "utf8");
  const value = { [`${id}.yaml`]: scenario, ...dataFiles };
  writeModule(id, { credit, type: "Readonly<Record<string, string>>", value });
}

writeExample(
  "european-towns",
  europeanTowns(),
  "Derived from GeoNames (geonames.org, CC BY 4.0) and Natural Earth (public domain).",
);

writeExample(
  "london-homes",
  londonHomes(),
  "Homes and substations are generated. Boroughs: London Datastore (Open Government Licence v3.0). " +
    "Contains National Statistics and Ordnance Survey data © Crown copyright and database right 2015.",
);

writeModule("world", {
  credit: "Natural Earth (public domain), through world-atlas (ISC, Michael Bostock).",
  type: "string",
  value: JSON.stringify({ ...world, objects: { countries: world.objects.countries } }),
});
