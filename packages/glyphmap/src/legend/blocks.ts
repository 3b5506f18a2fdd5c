import type { ColourClasses } from "../style/colours.js";
import { numberLabel } from "../style/labels.js";
import { textStyle, type Theme } from "../style/theme.js";
import type { Surface, TextStyle } from "../surface/surface.js";
import { wrap } from "../surface/text.js";

/** A part of a figure whose height is known before it is drawn from its top left corner. */
export interface Block {
  readonly height: number;
  readonly draw: (surface: Surface, x: number, y: number) => void;
}

export const space = (height: number): Block => ({ height, draw() {} });

export function paragraph(text: string | undefined, width: number, style: TextStyle): Block {
  const lines = wrap(text ?? "", style.size * (style.bold ? 1.1 : 1), width);
  const leading = Math.round(style.size * 1.35);
  const indent = style.align === "middle" ? width / 2 : 0;
  return {
    height: lines.length * leading,
    draw: (surface, x, y) =>
      lines.forEach((line, i) =>
        surface.text(line, x + indent, y + i * leading + style.size, style),
      ),
  };
}

/** One above another, with a gap between those that have any height. */
export function stack(all: readonly Block[], gap = 0): Block {
  const blocks = all.filter((block) => block.height > 0);
  return {
    height: blocks.reduce((sum, block, i) => sum + block.height + (i ? gap : 0), 0),
    draw(surface, x, y) {
      for (const block of blocks) {
        block.draw(surface, x, y);
        y += block.height + gap;
      }
    },
  };
}

/** Side by side, `pitch` apart. */
export const row = (blocks: readonly Block[], pitch: number): Block => ({
  height: Math.max(0, ...blocks.map((block) => block.height)),
  draw: (surface, x, y) => blocks.forEach((block, i) => block.draw(surface, x + i * pitch, y)),
});

/** What the colours of the areas mean. */
export interface ColourKey {
  readonly title: string;
  readonly classes: ColourClasses;
  /** Further swatches, such as the one for areas with no value. */
  readonly others?: readonly { readonly colour: string; readonly label: string }[];
}

/** A list of swatches, the highest class first. */
export function colourKeyBlock(
  { title, classes, others = [] }: ColourKey,
  width: number,
  theme: Theme,
): Block {
  const label = (i: number) => numberLabel(classes.breaks[i]);
  const ranges = classes.colours.map((colour, i) => ({
    colour,
    label: `${label(i)} to ${label(i + 1)}`,
  }));
  const text = textStyle(theme, 0.92, theme.faintInk);
  const swatches = [...ranges.reverse(), ...others].map((swatch): Block => ({
    height: 17,
    draw(surface, x, y) {
      const paint = { fill: swatch.colour, stroke: theme.box.stroke, lineWidth: 0.5 };
      surface.shape((pen) => pen.rect(x, y + 1, 22, 13), paint);
      surface.text(swatch.label, x + 29, y + 11.5, text);
    },
  }));
  return stack([paragraph(title, width, { ...textStyle(theme), bold: true }), stack(swatches)], 6);
}
