import { examples } from "@ism/core";
import { isGeometry } from "@ism/geo";
import type { Source } from "../bytes/source.js";
import { textPieces } from "../bytes/text.js";
import { valueText } from "../cells/values.js";
import type { Collection } from "../collection.js";
import type { Dataset } from "../dataset.js";
import { TableBuilder } from "../grid/table-builder.js";
import type { Reading } from "../reading.js";
import { isFeature, readFeatures } from "./geojson.js";
import { isObject, parseJson } from "./parse.js";
import type { JsonObject } from "./parse.js";
import { readRecords } from "./records.js";

const expected = 'Expected GeoJSON or a list of objects, such as [{"id": 1}, {"id": 2}].';

function readList(list: unknown[], reading: Reading, lines?: number[]): Dataset {
  if (list.length > 0 && list.every(isFeature))
    return readFeatures(list, undefined, reading, lines);
  if (list.every(isObject)) return readRecords(list, reading, lines);
  if (list.every(Array.isArray)) {
    const builder = new TableBuilder(reading);
    list.forEach((values, i) =>
      builder.add({ cells: values.map(valueText), line: lines?.[i] ?? i + 1, values }),
    );
    const dataset = builder.finish();
    return lines ? dataset : { ...dataset, lines: undefined };
  }
  const odd = list.findIndex((item) => !isObject(item));
  throw reading.error(`Item ${odd + 1} is not an object. ${expected}`, lines?.[odd]);
}

function readObject(root: JsonObject, reading: Reading): Dataset {
  if (root.type === "FeatureCollection") {
    if (!Array.isArray(root.features))
      throw reading.error('This FeatureCollection has no list of "features".');
    return readFeatures(root.features, root.crs, reading);
  }
  if (isFeature(root)) return readFeatures([root], root.crs, reading);
  if (isGeometry(root))
    return readFeatures([{ type: "Feature", geometry: root }], root.crs, reading);
  if ("spatialReference" in root) {
    throw reading.error("This is Esri JSON, which cannot be read. Save it as GeoJSON.");
  }
  const members = Object.entries(root);
  const lists = members.filter((member): member is [string, unknown[]] => Array.isArray(member[1]));
  const tables = lists.filter(([, list]) => list.length > 0 && list.every(isObject));
  if (tables.length === 1) {
    reading.note(`Took the rows from the list "${tables[0][0]}".`);
    return readList(tables[0][1], reading);
  }
  if (tables.length > 1) {
    throw reading.error(
      `This holds several tables: ${examples(tables.map(([key]) => key))}. Save the one that you need alone.`,
    );
  }
  const columnar = lists.length > 0 && lists.length === members.length;
  if (
    !columnar ||
    lists.some(([, list]) => list.length !== lists[0][1].length || list.some(Array.isArray))
  ) {
    throw reading.error(`Found no table. ${expected}`);
  }
  const records = lists[0][1].map((_, row) =>
    Object.fromEntries(lists.map(([key, list]) => [key, list[row]])),
  );
  return readRecords(records, reading);
}

export async function readJson(source: Source, reading: Reading): Promise<Dataset | Collection> {
  let text = "";
  for await (const piece of textPieces(source, "wholeBytes", reading)) text += piece;
  const { value, lines } = parseJson(text, reading);
  if (isObject(value) && value.type === "Topology") {
    return (await import("./topojson.js")).openTopology(value, reading);
  }
  try {
    if (Array.isArray(value)) return readList(value, reading, lines);
    return readObject(value as JsonObject, reading);
  } catch (cause) {
    // JSON.parse goes deeper than any code that walks its result can.
    if (!(cause instanceof RangeError && /call stack/.test(cause.message))) throw cause;
    throw reading.error(`This is nested too deeply. ${expected}`, undefined, cause);
  }
}
