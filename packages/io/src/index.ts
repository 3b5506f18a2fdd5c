export { decodeText } from "./bytes/text.js";
export { writeCsv } from "./csv/write.js";
export { takeRows } from "./dataset.js";
export type { Bytes, Dataset, ReadOptions } from "./dataset.js";
export { writeGeoJson } from "./json/write.js";
export { readLimits } from "./limits.js";
export { locate, swappedAxesWarning } from "./location/locate.js";
export type { LocateOptions } from "./location/locate.js";
export { readDataset } from "./read.js";
