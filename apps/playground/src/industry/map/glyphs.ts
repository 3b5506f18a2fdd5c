import { clamp } from "@ism/core";
import type { Site } from "@ism/diffusion";
import { processesAt } from "@ism/diffusion";
import { canvasSurface, drawGlyph } from "@ism/glyphmap";
import { computed } from "@preact/signals";
import type { Map as MapLibre, Point } from "maplibre-gl";
import { shown, step } from "../state.js";

/** A site in the year shown, with a slice for each unit. */
export interface SiteGlyph {
  readonly site: Site;
  readonly tons: number;
  readonly slices: readonly { tons: number; colour: string; process: string }[];
}

/** The largest first, so that small sites are drawn on top. */
export const glyphs = computed((): SiteGlyph[] => {
  const { run, colours } = shown.value;
  const bySite = new Map(run.model.sites.map((site) => [site, [] as SiteGlyph["slices"][0][]]));
  for (const [row, { id, name }] of processesAt(run, step.value).entries()) {
    const { site, tonsPerYear: tons } = run.model.units[row];
    bySite.get(site)!.push({ tons, colour: colours.get(id) ?? "grey", process: name });
  }
  return Array.from(bySite, ([site, slices]) => ({
    site,
    slices,
    tons: slices.reduce((sum, { tons }) => sum + tons, 0),
  })).sort((a, b) => b.tons - a.tons);
});

const LEAST_RADIUS = 3.5;

/** Area stands for production, and the largest site grows a little as the map zooms in. */
function place(map: MapLibre, { site, tons }: SiteGlyph, largest: number) {
  const full = clamp(4.5 * map.getZoom(), 9, 30);
  const { x, y } = map.project([site.lon, site.lat]);
  return { x, y, radius: Math.max(full * Math.sqrt(tons / largest) || 0, LEAST_RADIUS) };
}

export function drawSites(
  map: MapLibre,
  canvas: HTMLCanvasElement,
  sites: readonly SiteGlyph[],
  style: { outline: string; highlight: string; selected: number | null },
): void {
  const { clientWidth, clientHeight } = map.getContainer();
  canvas.width = clientWidth * devicePixelRatio;
  canvas.height = clientHeight * devicePixelRatio;
  const context = canvas.getContext("2d")!;
  context.scale(devicePixelRatio, devicePixelRatio);
  const surface = canvasSurface(context);
  const ring = (glyph: SiteGlyph, gap: number, stroke: string, lineWidth: number) => {
    const { x, y, radius } = place(map, glyph, sites[0].tons);
    surface.shape((pen) => pen.arc(x, y, radius + gap, 0, 2 * Math.PI), { stroke, lineWidth });
  };
  for (const glyph of sites) {
    const { x, y, radius } = place(map, glyph, sites[0].tons);
    ring(glyph, 0, style.outline, 2);
    drawGlyph(
      surface,
      "pie",
      { x, y, width: 2 * radius, height: 2 * radius },
      { values: glyph.slices.map(({ tons }) => tons) },
      { colours: glyph.slices.map(({ colour }) => colour), opacity: 1, outline: style.outline },
    );
  }
  const selected = sites.find(({ site }) => site.id === style.selected);
  if (selected) ring(selected, 3, style.highlight, 2);
}

/** The site on top at a point of the map. */
export const siteAt = (map: MapLibre, sites: readonly SiteGlyph[], at: Point) =>
  sites.findLast((glyph) => {
    const { x, y, radius } = place(map, glyph, sites[0].tons);
    return Math.hypot(x - at.x, y - at.y) <= radius + 2;
  });
