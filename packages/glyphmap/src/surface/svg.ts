import { hrefOf } from "./bitmap.js";
import { HALO_WIDTH, type Surface } from "./surface.js";
import { rounded, SvgPen } from "./svg-pen.js";
import { printable } from "./text.js";

export interface SvgOptions {
  /** Pixels. */
  readonly width: number;
  readonly height: number;
  /** The name and description that screen readers give. */
  readonly title?: string;
  readonly description?: string;
  /** The commonest font family, which is then written only once. */
  readonly font?: string;
}

export interface SvgSurface extends Surface {
  /** A whole SVG document. It has no ids, so any number can share a page. */
  toString(): string;
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

const escaped = (text: string) => printable(text).replace(/[&<>"]/g, (found) => ENTITIES[found]);

function tag(name: string, attributes: Record<string, string | number | false | undefined>) {
  let text = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) continue;
    text += ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`;
  }
  return text;
}

const element = (name: string, text?: string) =>
  text ? `<${name}>${escaped(text)}</${name}>` : "";

/** Draws to a string, with no DOM. Numbers are rounded to 0.01 and all text is escaped. */
export function svgSurface({ width, height, title, description, font }: SvgOptions): SvgSurface {
  const root = tag("svg", {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${rounded(width)} ${rounded(height)}`,
    role: "img",
    "font-family": font,
    "stroke-linejoin": "round",
  });
  const lines = [`${root}>${element("title", title)}${element("desc", description)}`];
  return {
    shape(
      trace,
      { fill, fillOpacity = 1, stroke, strokeOpacity = 1, lineWidth = 1, dash, evenOdd },
    ) {
      const pen = new SvgPen();
      trace(pen);
      if (!pen.data) return;
      const path = tag("path", {
        d: pen.data,
        fill: fill ?? "none",
        "fill-opacity": fillOpacity !== 1 && fillOpacity,
        "fill-rule": evenOdd && "evenodd",
        stroke,
        "stroke-opacity": strokeOpacity !== 1 && strokeOpacity,
        "stroke-width": lineWidth !== 1 && lineWidth,
        "stroke-dasharray": dash?.map(rounded).join(" "),
      });
      lines.push(`${path}/>`);
    },
    text(text, x, y, style) {
      const start = tag("text", {
        x,
        y,
        "font-family": style.font !== font && style.font,
        "font-size": style.size,
        "font-weight": style.bold && "bold",
        "text-anchor": style.align,
        fill: style.colour,
        ...(style.halo && {
          stroke: style.halo,
          "stroke-width": HALO_WIDTH,
          "paint-order": "stroke",
        }),
      });
      lines.push(`${start}>${escaped(text)}</text>`);
    },
    image(image, x, y, across, down) {
      const place = { x, y, width: across, height: down, preserveAspectRatio: "none" };
      lines.push(`${tag("image", { ...place, href: hrefOf(image) })}/>`);
    },
    group(group, draw) {
      lines.push(`${tag("g", { class: group.name })}>${element("title", group.title)}`);
      draw();
      lines.push("</g>");
    },
    toString: () => `${lines.join("\n")}\n</svg>\n`,
  };
}
