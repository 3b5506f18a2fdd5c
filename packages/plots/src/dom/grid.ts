import { naturalSize, type Grid, type Track } from "../compound/layout.js";
import type { Display } from "../display/display.js";
import { checkElement, filling, type MountOptions } from "./mount.js";

const template = (tracks: readonly Track[]) =>
  tracks.map(({ size, fixed }) => (fixed ? `${size}px` : `minmax(0,${size}fr)`)).join(" ");

/** Lays a compound's cells out in an element, in the colours of `lead`. */
export function mountGrid(grid: Grid, element: HTMLElement, options: MountOptions, lead: Display) {
  checkElement(element);
  const natural = naturalSize(grid);
  const frame = filling(element, natural.width / natural.height);
  const board = frame.appendChild(document.createElement("div"));
  board.style.cssText = `position:absolute;inset:0;display:grid;grid-template:${template(grid.rows)}/${template(grid.columns)}`;
  const recolour = () => {
    const { background, foreground, guidesBackground, theme } = lead.values;
    Object.assign(board.style, {
      background,
      color: foreground,
      font: `${theme.fontSize}px ${theme.font}`,
    });
    board.style.setProperty("--strip", guidesBackground);
  };
  recolour();
  const watch = (changed: readonly string[]) =>
    changed.some((name) => /theme|ground$/.test(name)) && recolour();
  lead.watchers.add(watch);
  const places = grid.cells.map(({ row, column, rows = 1, columns = 1 }) => {
    const place = board.appendChild(document.createElement("div"));
    place.style.cssText = `grid-area:${row + 1}/${column + 1}/span ${rows}/span ${columns};min-width:0;min-height:0`;
    return place;
  });
  const stops = grid.cells.map((cell, i) => {
    if ("control" in cell) return cell.control.mount(places[i]);
    if ("plot" in cell) return (cell.plot.mount(places[i], options), () => cell.plot.unmount());
    const { text, turned, strip } = cell.words;
    places[i].textContent = places[i].title = text;
    places[i].style.cssText +=
      ";display:grid;place-items:safe center;overflow:hidden;white-space:nowrap;font-weight:bold;margin:2px" +
      (turned ? `;writing-mode:vertical-rl;rotate:${strip ? 0 : 180}deg` : "") +
      (strip ? ";background:var(--strip)" : "");
    return undefined;
  });
  return {
    size: () =>
      frame.clientHeight > 0 ? { width: frame.clientWidth, height: frame.clientHeight } : undefined,
    remove() {
      for (const stop of stops) stop?.();
      lead.watchers.delete(watch);
      frame.remove();
    },
  };
}
