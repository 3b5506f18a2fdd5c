import { drawGlyph, glyphDrawer } from "../src/index.js";

/** A surface that keeps each shape as rings of points, so that tests can measure what is drawn. */
export function recorder() {
  const [shapes, texts, titles, images] = [[], [], [], []];
  const surface = {
    shape(trace, paint) {
      const rings = [];
      const lineTo = (x, y) => (rings.at(-1) ?? rings[rings.push([]) - 1]).push([x, y]);
      trace({
        moveTo: (x, y) => rings.push([[x, y]]),
        lineTo,
        rect: (x, y, w, h) =>
          rings.push([
            [x, y],
            [x + w, y],
            [x + w, y + h],
            [x, y + h],
          ]),
        arc(x, y, r, from, to) {
          for (let i = 0; i <= 720; i++) {
            const angle = from + ((to - from) * i) / 720;
            lineTo(x + r * Math.cos(angle), y + r * Math.sin(angle));
          }
        },
        closePath() {},
      });
      if (rings.length > 0)
        shapes.push({ ...paint, rings, area: Math.abs(sum(rings.map(signedArea))) });
    },
    text: (text, x, y, style) => texts.push({ text, x, y, ...style }),
    image: (_, ...box) => images.push(box),
    group(group, draw) {
      titles.push(group.title);
      draw();
    },
  };
  return { surface, shapes, texts, titles, images };
}

export const sum = (values) => values.reduce((a, b) => a + b, 0);

export const signedArea = (ring) =>
  sum(ring.map(([x, y], i) => ring.at(i - 1)[0] * y - x * ring.at(i - 1)[1])) / 2;

export const frame = { x: 0, y: 0, width: 200, height: 200 };

export function drawn(mark, data, style = {}, within = frame) {
  const record = recorder();
  drawGlyph(record.surface, mark, within, data, style);
  return { ...record, fills: record.shapes.filter(({ fill }) => fill) };
}

/** What is drawn for each glyph of a layout, without boxes or reference lines. */
export function drawnEach(layout, look) {
  const draw = glyphDrawer(layout, { boxes: false, referenceLines: false, ...look });
  return layout.glyphs.map((glyph) => {
    const record = recorder();
    draw(record.surface, frame, glyph);
    return { ...record, fills: record.shapes.filter(({ fill }) => fill) };
  });
}

export const near = (values, digits = 2) =>
  values.map((value) => Number(value.toFixed(digits)) + 0);

/** The part of an SVG map in one layer. */
export const layerOf = (svg, name) => svg.split(`<g class="${name}">`)[1]?.split("<g class=")[0];

export const textsIn = (svg) => Array.from(svg.matchAll(/>([^<]*)<\/text>/g), (match) => match[1]);
