// The pieces of layout that the sections share.
import { clamp } from "@ism/core";
import { markup } from "./markup.js";
import type { Content, Markup } from "./markup.js";

export const section = (title: string, ...body: Content[]): Markup =>
  markup`<section><h2>${title}</h2>\n${body}</section>\n`;

export const note = (text: Content): Markup => markup`<p class="quiet">${text}</p>\n`;

export const code = (expression: string | number | boolean): Markup =>
  markup`<code>${String(expression)}</code>`;

export const list = (items: readonly Content[]): Markup =>
  markup`<ul>${items.map((item) => markup`<li>${item}</li>\n`)}</ul>`;

/** A titled part that is kept on one page. */
export const block = (title: Content, ...body: Content[]): Markup =>
  markup`<div class="block"><h3>${title}</h3>${body}</div>\n`;

export const twoColumns = (blocks: Content): Markup => markup`<div class="two">${blocks}</div>\n`;

/** Terms with their meanings. One that has no meaning is left out. */
export function terms(pairs: readonly (readonly [Content, Content])[]): Markup {
  const rows = pairs.map(
    ([term, meaning]) => meaning && markup`<div><dt>${term}</dt><dd>${meaning}</dd></div>\n`,
  );
  return markup`<dl class="terms">${rows}</dl>`;
}

/** The first cell of each row names it, and the rest are figures. */
export function table(header: Content[], rows: Content[][], total?: Content[]): Markup {
  const line = ([name, ...cells]: Content[]) =>
    markup`<th scope="row">${name}</th>${cells.map((cell) => markup`<td>${cell}</td>`)}`;
  return markup`<div class="table" tabindex="0"><table>
<thead><tr>${header.map((cell) => markup`<th scope="col">${cell}</th>`)}</tr></thead>
<tbody>${rows.map((row) => markup`<tr>${line(row)}</tr>\n`)}${total && markup`<tr class="total">${line(total)}</tr>`}</tbody>
</table></div>\n`;
}

export interface Bar {
  readonly label: string;
  readonly value: string;
  /** From 0 to 1. */
  readonly share: number;
  readonly tone: "served" | "limit" | "plain";
}

export function bars(rows: readonly Bar[]): Markup {
  const lines = rows.map(({ label, value, share, tone }) => {
    const width = (100 * clamp(share, 0, 1)).toFixed(1);
    return markup`<div class="${tone}" style="--share:${width}%"><dt>${label}</dt><dd>${value}</dd></div>\n`;
  });
  return markup`<dl class="bars">${lines}</dl>`;
}
