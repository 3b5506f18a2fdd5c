import type { Frame } from "../marks/mark.js";
import { drawBox } from "../marks/reference.js";
import type { ColourClasses } from "../style/colours.js";
import { numberLabel } from "../style/labels.js";
import { textStyle, type Theme } from "../style/theme.js";
import type { Surface, TextStyle } from "../surface/surface.js";
import { shorten, wrap } from "../surface/text.js";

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

export const heading = (title: string | undefined, width: number, theme: Theme): Block =>
  paragraph(title, width, { ...textStyle(theme), bold: true });

export const smallText = (theme: Theme): TextStyle => textStyle(theme, 0.92, theme.faintInk);

export const tickText = (theme: Theme): TextStyle => textStyle(theme, 0.875, theme.faintInk);

export interface KeyEntry {
  readonly label: string;
  /** Draws its sample in a frame. */
  readonly draw: (surface: Surface, frame: Frame) => void;
}

const MOST_ENTRIES = 24;

/** Samples with their labels, one to a line. A long list is cut, and says so. */
export function keyList(
  entries: readonly KeyEntry[],
  width: number,
  theme: Theme,
  sampleHeight = 13,
): Block {
  const text = smallText(theme);
  const lines = entries.slice(0, MOST_ENTRIES).map(({ label, draw }): Block => ({
    height: sampleHeight + 4,
    draw(surface, x, y) {
      const middle = y + 1 + sampleHeight / 2;
      draw(surface, { x: x + 11, y: middle, width: 22, height: sampleHeight });
      surface.text(shorten(label, text.size, width - 29), x + 29, middle + 4, text);
    },
  }));
  const rest = entries.length - lines.length;
  return stack([...lines, paragraph(rest ? `and ${rest} more` : "", width, text)]);
}

export function swatchList(
  swatches: readonly { colour: string; label: string }[],
  width: number,
  theme: Theme,
): Block {
  const entries = swatches.map(({ colour, label }): KeyEntry => ({
    label,
    draw: (surface, frame) =>
      drawBox(surface, frame, { fill: colour, stroke: theme.box.stroke, lineWidth: 0.5 }),
  }));
  return keyList(entries, width, theme);
}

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
  const swatches = [...ranges.reverse(), ...others];
  return stack([heading(title, width, theme), swatchList(swatches, width, theme)], 6);
}
