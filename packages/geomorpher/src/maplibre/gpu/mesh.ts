import { mercatorX, mercatorY } from "@ism/geo";
import type { MorphArrays } from "../../morph/arrays.js";
import { END_ONLY, START_ONLY } from "../../morph/match-shapes.js";

/** Three texels of four numbers for each vertex; see the vertex shaders. */
export const TEXELS_PER_VERTEX = 3;

/** A start and an end, the end not included. */
export type Span = readonly [start: number, end: number];

export interface Mesh {
  readonly vertices: Float32Array;
  readonly triangles: Uint32Array;
  readonly batches: readonly { readonly triangles: Span; readonly vertices: Span }[];
  /** By polygon. */
  readonly outlines: readonly Span[];
}

/** The feature that each polygon belongs to. */
export function polygonOwners({ featureStarts }: MorphArrays): Uint32Array {
  const owners = new Uint32Array(featureStarts.at(-1)!);
  for (let feature = 0; feature + 1 < featureStarts.length; feature++) {
    owners.fill(feature, featureStarts[feature], featureStarts[feature + 1]);
  }
  return owners;
}

function writeVertex({ from, to }: MorphArrays, vertex: number, out: Float32Array, at: number) {
  const [lat0, lat1] = [from[2 * vertex + 1], to[2 * vertex + 1]];
  const [y0, y1] = [mercatorY(lat0), mercatorY(lat1)];
  const ends = [mercatorX(from[2 * vertex]), y0, mercatorX(to[2 * vertex]), y1];
  // 32 bits cannot place a building on the whole globe, so the remainder is kept too.
  for (let i = 0; i < 4; i++) {
    out[at + i] = ends[i];
    out[at + 4 + i] = ends[i] - out[at + i];
  }
  // Frames and glyphs move evenly in latitude, which is a curve in Mercator. A cubic follows it.
  for (const third of [1, 2]) {
    const t = third / 3;
    const bend = mercatorY(lat0 + (lat1 - lat0) * t) - (y0 + (y1 - y0) * t);
    out[at + 7 + third] = bend / (t * (1 - t));
  }
}

/**
 * Lays out closed rings in batch order. The triangles need not lie inside their ring: their windings
 * add up to its own at every point, whatever shape it takes. They join ever further vertices, which
 * covers far fewer pixels than a fan does.
 */
export function buildMesh(arrays: MorphArrays, batched: readonly (readonly number[])[]): Mesh {
  const { polygonStarts, ringStarts, ringEnds } = arrays;
  const [ringCount, stride] = [ringStarts.length - 1, 4 * TEXELS_PER_VERTEX];
  const vertices = new Float32Array(stride * (ringStarts[ringCount] + ringCount));
  const triangles = new Uint32Array(3 * ringStarts[ringCount]);
  const owners = polygonOwners(arrays);
  const outlines: Span[] = [];
  let [vertexCount, cornerCount] = [0, 0];

  function addRing(ring: number, feature: number): void {
    const [first, count] = [vertexCount, ringStarts[ring + 1] - ringStarts[ring]];
    // The factor at which the edge from a vertex is not drawn: -1 for never, 2 for always.
    const hidden = ringEnds[ring] === START_ONLY ? 1 : ringEnds[ring] === END_ONLY ? 0 : -1;
    for (let i = 0; i <= count; i++) {
      const at = stride * vertexCount++;
      writeVertex(arrays, ringStarts[ring] + (i % count), vertices, at);
      vertices[at + 10] = feature;
      vertices[at + 11] = i === count ? 2 : hidden;
    }
    for (let step = 1; step < count; step *= 2) {
      for (let i = 0; i + step < count; i += 2 * step) {
        const third = i + 2 * step < count ? i + 2 * step : 0;
        if (third === i) continue;
        for (const corner of [i, i + step, third]) triangles[cornerCount++] = first + corner;
      }
    }
  }

  const batches = batched.map((polygons) => {
    const [firstCorner, firstVertex] = [cornerCount, vertexCount];
    for (const polygon of polygons) {
      const start = vertexCount;
      for (let ring = polygonStarts[polygon]; ring < polygonStarts[polygon + 1]; ring++) {
        addRing(ring, owners[polygon]);
      }
      outlines[polygon] = [start, vertexCount];
    }
    return { triangles: [firstCorner, cornerCount], vertices: [firstVertex, vertexCount] } as const;
  });
  return { vertices, triangles: triangles.subarray(0, cornerCount), batches, outlines };
}
