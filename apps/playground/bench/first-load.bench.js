// The gzipped bytes that a first visit fetches, up to the example drawn on the map.
import { hasChromium } from "@ism/dev/chromium";
import { MOST_BYTES, weigh } from "./first-load.js";
import { verdict, withSite } from "./site.js";

if (!hasChromium) process.exit();

const kilobytes = (bytes) => `${Math.round(bytes / 1000).toLocaleString("en")} kB`;

await withSite(async (visit, requested) => {
  await visit();
  const { code, bytes, dataBytes, early } = await weigh(requested);
  for (const file of code.toSorted((a, b) => b.bytes - a.bytes))
    console.log(`  ${kilobytes(file.bytes).padStart(7)} ${file.name}`);
  console.log(
    `First load: ${kilobytes(bytes)} gzipped, before ${kilobytes(dataBytes)} of the example's data, ` +
      `target under ${kilobytes(MOST_BYTES)}: ${verdict(bytes < MOST_BYTES)}`,
  );
  console.log(
    `Solvers and readers fetched early: ${early.join(", ") || "none"}: ${verdict(early.length === 0)}`,
  );
});
