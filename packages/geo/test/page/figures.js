import { coordinateSystem, distanceKm } from "../../src/index.js";

/** Distances and conversions at scattered places, as text that keeps every bit. */
export function figures() {
  const grid = coordinateSystem(27700);
  return Array.from({ length: 20_000 }, (_, i) => {
    const at = (step, span) => ((i * step) % 1) * span;
    const km = distanceKm(
      at(0.618, 360) - 180,
      at(0.7549, 180) - 90,
      at(0.5698, 9),
      at(0.4142, 60),
    );
    return [km, ...grid.toWgs84(at(0.618034, 7e5), at(0.754877, 12e5))].join();
  });
}
