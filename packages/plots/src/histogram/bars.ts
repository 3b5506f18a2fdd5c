import { RowList, type Finder } from "../selection/finder.js";
import { boxBetween, overlap, type Box } from "../view/geometry.js";
import type { Viewport } from "../view/viewport.js";
import type { Tally } from "./tally.js";

export const SELECTED = -1;

/** One block of a bar, from `low` to `high` up the y axis. */
export interface Block {
  readonly bin: number;
  /** The code of its colour, or `SELECTED`. */
  readonly colour: number;
  readonly low: number;
  readonly high: number;
}

/** The blocks from the bottom up: those named in `order`, then other colours as they first appear. */
export function stack(
  tally: Tally,
  chosen: Int32Array,
  order: readonly string[],
  unit: number,
): Block[] {
  const levels = tally.colours?.levels ?? [""];
  const named = order.flatMap((name) => {
    if (name === "selected") return [SELECTED];
    return levels.includes(name) ? [levels.indexOf(name)] : [];
  });
  const start = named.includes(SELECTED) ? [] : [SELECTED];
  const colours = [...new Set([...start, ...named, ...levels.keys()])];
  const selected = tally.byBin(chosen);
  const blocks: Block[] = [];
  for (let bin = 0; bin < tally.bins; bin++) {
    let below = 0;
    for (const colour of colours) {
      const piece = bin * tally.depth + colour;
      const count = colour === SELECTED ? selected[bin] : tally.totals[piece] - chosen[piece];
      if (count > 0) blocks.push({ bin, colour, low: below * unit, high: (below += count) * unit });
    }
  }
  return blocks;
}

export const blockBox = (tally: Tally, { bin, low, high }: Block, view: Viewport): Box =>
  boxBetween(view.toScreen(tally.edge(bin), low), view.toScreen(tally.edge(bin + 1), high));

/** The rows of a block. Leave `selected` out if nothing is. */
export function rowsIn(tally: Tally, { bin, colour }: Block, selected?: Uint8Array): Uint32Array {
  const first = bin * tally.depth;
  if (colour === SELECTED)
    return tally.rowsOf(first, first + tally.depth).filter((row) => selected![row]);
  const rows = tally.rowsOf(first + colour);
  return selected ? rows.filter((row) => !selected[row]) : rows;
}

/**
 * Follows a region over the blocks as they stood when it began. Selected points sink to the bottom
 * of their bar, so following the blocks as drawn would make them flicker in and out.
 */
export function blockFinder<Region>(
  tally: Tally,
  blocks: readonly Block[],
  selection: Uint8Array,
  viewport: () => Viewport,
  touches: (region: Region, box: Box) => boolean,
): Finder<Region> {
  const selected = selection.includes(1) ? selection.slice() : undefined;
  const inside = new Uint8Array(blocks.length);
  const [entered, left] = [new RowList(), new RowList()];
  return (region) => {
    const view = viewport();
    entered.length = left.length = 0;
    blocks.forEach((block, i) => {
      const box = overlap(blockBox(tally, block, view), view.box);
      const hit = +(!!box && touches(region, box));
      if (hit === inside[i]) return;
      inside[i] = hit;
      const rows = rowsIn(tally, block, selected);
      (hit ? entered : left).append(rows, 0, rows.length);
    });
    return { entered: entered.view(), left: left.view() };
  };
}
