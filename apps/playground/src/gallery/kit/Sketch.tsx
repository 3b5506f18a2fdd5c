import { boundsOf, mercatorX, mercatorY, polygonsOf } from "@ism/geo";
import type { Feature } from "geojson";

interface Place {
  readonly lon: number;
  readonly lat: number;
}

interface Props {
  /** For screen readers. */
  readonly title: string;
  readonly areas: readonly Feature[];
  /** The position of an area to pick out. */
  readonly chosen?: number;
  /** Names each area by its first letters. */
  readonly named?: boolean;
  readonly dots?: readonly Place[];
  /** A pin, and a line from it. */
  readonly pin?: readonly [from: Place, to: Place];
}

const [WIDTH, MARGIN] = [560, 8];

/** A plain map of some areas, in Web Mercator. */
export function Sketch({ title, areas, chosen, named, dots = [], pin }: Props) {
  const [west, south, east, north] = boundsOf(areas.map(({ geometry }) => geometry))!;
  const scale = WIDTH / (mercatorX(east) - mercatorX(west));
  const x = (lon: number) => (scale * (mercatorX(lon) - mercatorX(west))).toFixed(1);
  const y = (lat: number) => (scale * (mercatorY(lat) - mercatorY(north))).toFixed(1);
  const at = ({ lon, lat }: Place) => `${x(lon)},${y(lat)}`;
  const outline = ({ geometry }: Feature) =>
    polygonsOf(geometry)
      .flat()
      .map((ring) => `M${ring.map(([lon, lat]) => at({ lon, lat })).join(" ")}Z`)
      .join("");
  const label = ({ geometry, properties }: Feature) => {
    const [left, bottom, right, top] = boundsOf([geometry])!;
    return (
      <text x={x((left + right) / 2)} y={y((bottom + top) / 2)}>
        {String(properties?.name).slice(0, 4)}
      </text>
    );
  };
  const box = [-MARGIN, -MARGIN, WIDTH + 2 * MARGIN, Number(y(south)) + 2 * MARGIN];
  return (
    <svg class="sketch" viewBox={box.join(" ")} role="img" aria-label={title}>
      {areas.map((area, index) => (
        <path key={index} class={index === chosen ? "area chosen" : "area"} d={outline(area)}>
          <title>{area.properties?.name}</title>
        </path>
      ))}
      {named && areas.map(label)}
      <path
        class={dots.length > 5000 ? "dots fine" : "dots"}
        d={dots.map((dot) => `M${at(dot)}h0`).join("")}
      />
      {pin && (
        <g class="pin">
          <path d={`M${pin.map(at).join(" ")}`} />
          <circle cx={x(pin[0].lon)} cy={y(pin[0].lat)} r={5} />
        </g>
      )}
    </svg>
  );
}
