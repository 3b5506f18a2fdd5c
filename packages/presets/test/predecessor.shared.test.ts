// Runs the programs in interactive-scenario-modeller's own README, changing only their import.
import { readFileSync } from "node:fs";
import { hasShared, sharedPath } from "@ism/dev/shared";
import { describe, expect, test } from "vitest";
import { node } from "./support/node.js";

const IMPORT = /import \{[^}]*\} from 'interactive-scenario-modeller[^']*';/g;

describe.skipIf(!hasShared).each(["000", "001"])("the README in %s", (number) => {
  const text = () =>
    readFileSync(sharedPath("seeds", `${number}_interactive-scenario-modeller.txt`), "utf8");
  const run = (code) =>
    node(
      "--input-type=module",
      "-e",
      code.replaceAll("'interactive-scenario-modeller", "'@ism/presets"),
    );

  /** The program from the import of `imported` to the end of `last`, and then the value of `shown`. */
  function program(imported, last, shown) {
    const readme = text();
    const { index } = [...readme.matchAll(IMPORT)].find(([line]) => line.includes(imported));
    const code = readme.slice(index, readme.indexOf(last, index) + last.length);
    return JSON.parse(run(`${code}\nconsole.log(JSON.stringify(${shown}));`)[0]);
  }

  test("imports only what exists, and names only functions that do", () => {
    const imports = text()
      .match(IMPORT)
      .map((line, i) => line.replace(/\w+(?=,|\s*\})/g, `$& as $&${i}`));
    const named = [...new Set(text().match(/(create|install|run)[A-Z]\w+(?=\(opts\))/g))];
    expect([imports.length, named.length]).toEqual([10, 34]);
    const all = `import { ${named.join()} } from "@ism/presets";`;
    expect(run(`${imports.join("")}${all}console.log("linked");`)).toEqual(["linked"]);
  });

  test("greens a parcel in each of six years", () => {
    const features = program("toGeoJSON", "simulatedFacet);", "geojson.features");
    expect(features.map(({ properties }) => `${properties.id} ${properties.year}`)).toEqual(
      [2025, 2026, 2027, 2028, 2029, 2030].map((year) => `A ${year}`),
    );
  });

  test("rolls out nothing without a budget, and once a year with one", () => {
    const funded =
      "intervention.update({ init: (c) => { c.state.budgetAllocation = { 2024: 5000 }; } }).simulate()";
    const [state, spent] = program(
      "installScenarioModellerPresets",
      "simulate();",
      `[result.state, ${funded}.state.budgetSpent]`,
    );
    expect([state, spent]).toEqual([{}, { 2024: 5000 }]);
  });

  test("installs every plugin, and makes a template", () => {
    expect(
      program("installAllPlugins", "Plugins();", "plugins.grid.substationCapacityGate.exportRef"),
    ).toBe("grid-substation-capacity-gate:constraint");
    expect(
      program(
        "createScenarioTemplate",
        "Template();",
        "[typeof template.init, typeof template.withInit]",
      ),
    ).toEqual(["function", "function"]);
  });
});
