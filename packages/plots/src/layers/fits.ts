import { InputError, unknownName } from "@ism/core";
import { group as groupBy } from "d3-array";
import * as kinds from "../state/kinds.js";
import { Coded, isList, pick, rowsOf } from "../state/vectors.js";
import { kernelDensity } from "../statistics/density.js";
import { smooth, type SmoothMethod } from "../statistics/smooth.js";
import { zip, type Figure } from "./figures.js";
import { layerKind, type HostValues } from "./layer.js";
import { stroke, stroked } from "./shapes.js";

const own = (about: string) =>
  kinds.numberList(`${about}; by default those of the display's active points`);

/** The layer's own values of a coordinate, or else the display's. */
function coordinate(name: string, given: Float64Array, host: HostValues): Float64Array {
  if (given.length > 0) return given;
  if (host[name] instanceof Float64Array) return host[name];
  throw new InputError(`This display has no "${name}", so the layer needs its own.`);
}

const rowsUsed = (given: Float64Array, host: HostValues): ArrayLike<number> =>
  given.length > 0 ? [...given.keys()] : rowsOf(host.active as Uint8Array);

function grouping(group: string | string[] | null, count: number, host: HostValues) {
  if (group === null) return () => "";
  const values = typeof group === "string" ? host[group] : group;
  if (!(values instanceof Coded || isList(values))) {
    const each = Object.keys(host).filter((name) => (host[name] as unknown[])?.length === count);
    throw new InputError(unknownName("state to group by", String(group), each));
  }
  kinds.checkLength("group", values.length, count);
  return (row: number) => (values instanceof Coded ? values.at(row) : String(values[row]));
}

export const fitLayers = {
  density: layerKind({
    states: {
      ...stroke,
      x: own("The values"),
      bandwidth: kinds.number(0, "The kernel's standard deviation; 0 for Silverman's rule", "size"),
    },
    follows: () => ["x", "active", "yshows", "binwidth"],
    figures(v, host) {
      const values = pick(coordinate("x", v.x, host), rowsUsed(v.x, host)).filter(Number.isFinite);
      const { x, y } = kernelDensity(values, { bandwidth: v.bandwidth || undefined });
      const scale = host.yshows === "frequency" ? values.length * (host.binwidth as number) : 1;
      return [
        stroked(v, [
          zip(
            x,
            y.map((density) => density * scale),
          ),
        ]),
      ];
    },
  }),
  smooth: layerKind({
    states: {
      ...stroke,
      color: kinds.colour("steelblue", "Of the line, unless it is grouped by colour"),
      linewidth: kinds.number(2, "Pixels", "size"),
      x: own("The x values"),
      y: own("The y values"),
      method: kinds.kind<SmoothMethod>(
        "loess | lm | glm | function",
        "1",
        "loess",
        "How to fit",
        (method, name) =>
          typeof method === "function"
            ? method
            : kinds.checkChoice(name, method, ["loess", "lm", "glm"]),
      ),
      family: kinds.choice(["gaussian", "binomial", "poisson"], "The distribution of y, for glm"),
      span: kinds.number(0.75, "The share of the points in each loess fit", "positive"),
      points: kinds.number(80, "The number of places at which the curve is worked out", "count"),
      interval: kinds.choice(["none", "confidence", "prediction"], "The band round the curve"),
      level: kinds.number(0.95, "The band's coverage", "share"),
      group: kinds.kind<string | ArrayLike<kinds.Label> | null, string | string[] | null>(
        "state or list",
        "1",
        null,
        'One curve for each value of a state such as "color", or of a list',
        (group, name) =>
          isList(group)
            ? Array.from(group, (value, row) => kinds.checkText(name, value, row))
            : group,
      ),
    },
    follows: ({ group }) => ["x", "y", "active", ...(typeof group === "string" ? [group] : [])],
    figures(v, host) {
      const [x, y] = [coordinate("x", v.x, host), coordinate("y", v.y, host)];
      kinds.checkLength("y", y.length, x.length);
      const groupOf = grouping(v.group, x.length, host);
      const groups = groupBy(Array.from(rowsUsed(v.x, host)), groupOf);
      const { method, family, span, points, interval, level } = v;
      return [...groups].flatMap(([name, rows], item): Figure[] => {
        const curve = smooth(pick(x, rows), pick(y, rows), {
          method,
          family,
          span,
          points,
          interval,
          level,
        });
        const color = v.group === "color" ? name : v.color;
        const line = stroked({ ...v, color }, [zip(curve.x, curve.y)], item);
        if (!curve.low || !curve.high) return [line];
        const ring = [...zip(curve.x, curve.low), ...zip(curve.x, curve.high).reverse()];
        return [
          {
            is: "path",
            item,
            paths: [ring],
            closed: true,
            paint: { fill: color, fillOpacity: 0.2 },
          },
          line,
        ];
      });
    },
  }),
};
