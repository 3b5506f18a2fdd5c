declare module "lineclip" {
  type Box = readonly [number, number, number, number];
  export function clipPolyline(points: number[][], box: Box): number[][][];
  export function clipPolygon(points: number[][], box: Box): number[][];
}
