import { colourClasses } from "@ism/glyphmap";
import { expect, test } from "vitest";
import { rangeFor } from "../src/controls/range.js";
import { classesFor, steadyScale } from "../src/map/classes.js";
import { exactNumber, labelFor, quantity } from "../src/words.js";

const shading = { empty: "grey", least: 0, most: 1 };

function labelsOf(scale, values) {
  const classes = classesFor(scale, shading);
  return values.map((value) => classes.items[classes.indexOf(value)].label);
}

test("zero has a class of its own, and the outer classes are open", () => {
  const scale = colourClasses([-20, -10, -5, -1, 1, 5, 10, 20], { count: 4 });
  expect(labelsOf(scale, [-99, -1, 0, 1, 10, 99])).toEqual([
    "−10 or less",
    "−10 to 0",
    "None",
    "0 to 10",
    "10 or more",
    "10 or more",
  ]);
});

test("colours keep their meaning across reruns, unless they could not show the result", () => {
  const scaleOf = steadyScale((values: number[]) => Float64Array.from(values));
  const label = (baseline, result) => labelsOf(scaleOf({ baseline, result }, "any"), result);
  expect(label([1, 2, 3], [100, 200])).toEqual(["2 or more", "2 or more"]);
  expect(label([0, 0], [5])).toEqual(["Above 0"]);
  expect(label([1, 2, 3], [-5])).toEqual(["Below 0"]);
});

test.each([
  [{}, [9], { min: 0, max: 20, step: 1 }],
  [{}, [0.035], { min: 0, max: 0.07, step: 0.001 }],
  [{}, [40e6, 85e6], { min: 0, max: 200e6, step: 10e6 }],
  [{}, [-4], { min: -8, max: 8, step: 1 }],
  [{}, [0], { min: 0, max: 1, step: 0.01 }],
  [{ min: 5, max: 7, step: 0.5 }, [6], { min: 5, max: 7, step: 0.5 }],
])("display %j and values %j give the slider %j", (display, values, range) => {
  expect(rangeFor(display, values)).toEqual(range);
});

test("names, numbers and units read as people write them", () => {
  expect(["fabricPerSqFt", "heat_pump", "totalCO2", "kWh"].map(labelFor)).toEqual([
    "Fabric per sq ft",
    "Heat pump",
    "Total CO2",
    "kWh",
  ]);
  expect([0.1 + 0.2, 12345678901234].map(exactNumber)).toEqual(["0.3", "12,345,678,901,234"]);
  expect([39425, 6218000].map((value) => quantity(value, "€"))).toEqual(["€39,425", "€6.22M"]);
});
