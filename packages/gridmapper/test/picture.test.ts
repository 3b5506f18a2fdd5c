import { boundsOf, mapPositions, mercatorX, mercatorY } from "@ism/geo";
import { expect, test } from "vitest";
import { createDemersCartogram, createDorlingCartogram, gridCartogram } from "../src/index.js";
import { contiguous } from "./atlas.js";

const [WIDTH, HEIGHT, MARGIN] = [400, 270, 12];

function panel({ features }, place) {
  const shapes = features.map(({ geometry }) =>
    mapPositions(geometry, ([lon, lat]) => [mercatorX(lon), mercatorY(lat)]),
  );
  const [west, top, east, bottom] = boundsOf(shapes);
  const scale = Math.min(
    (WIDTH - 2 * MARGIN) / (east - west),
    (HEIGHT - 2 * MARGIN) / (bottom - top),
  );
  const at = ([x, y]) => [
    (((place % 2) + 0.5) * WIDTH + (x - (west + east) / 2) * scale).toFixed(1),
    (((place >> 1) + 0.5) * HEIGHT + (y - (top + bottom) / 2) * scale).toFixed(1),
  ];
  return shapes.map((shape, i) => {
    const { name, fill } = features[i].properties;
    const [left, up, right, down] = boundsOf([shape]);
    const [x, y] = at([(left + right) / 2, (up + down) / 2]);
    const label = name.includes(" ") ? name.replace(/[^A-Z]/g, "") : name.slice(0, 4);
    const text =
      (right - left) * scale > 20 ? `<text x="${x}" y="${y}" dy="3">${label}</text>` : "";
    return `<path d="M${shape.coordinates[0].map(at).join(" ")}" fill="${fill}" stroke="#fff"/>${text}`;
  });
}

test("the README's picture is what the layouts give", async () => {
  const counties = contiguous("counties");
  const states = contiguous("states").map((state) => {
    const [west, south] = boundsOf([state.geometry]);
    const fill = `hsl(${Math.round(3 * (west + 125) + 40)},55%,${Math.round(55 + 1.3 * (south - 24))}%)`;
    const count = counties.filter(({ id }) => id.startsWith(state.id)).length;
    return { ...state, properties: { ...state.properties, fill, count } };
  });
  const layouts = [
    await gridCartogram(states),
    await gridCartogram(states, { gridType: "hex" }),
    createDorlingCartogram(states, "count", { geographic: true }),
    createDemersCartogram(states, "count", { geographic: true }),
  ];
  const size = `width="${2 * WIDTH}" height="${2 * HEIGHT}"`;
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="9" text-anchor="middle">`,
    `<rect ${size} fill="#fff"/>`,
    ...layouts.flatMap(panel),
    "</svg>\n",
  ];
  await expect(svg.join("\n")).toMatchFileSnapshot("../layouts.svg");
});
