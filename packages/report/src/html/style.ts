import { markup } from "./markup.js";

/** The report is a sheet of paper: light in every theme, as its map is. */
export const STYLE = markup`
:root { color-scheme: only light; --quiet: #5a6872; --line: #dde2e5; --accent: #14707a; }
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { max-width: 920px; margin: 0 auto; padding: 3em 1.2em; background: #fff; color: #17232b; overflow-wrap: anywhere;
  font: 15px/1.5 system-ui, -apple-system, "Segoe UI", Roboto, "Liberation Sans", sans-serif; }
h1, h2, h3, p, dl, dd, ul, figure { margin: 0; }
h1 { margin: .15em 0 .35em; font-size: 2.1em; line-height: 1.15; letter-spacing: -.02em; }
h2 { margin: 2em 0 .5em; padding-top: .6em; border-top: 2px solid; font-size: 1.35em; }
h3 { margin-bottom: .35em; font-size: 1em; }
h2, h3, section > p:not(:last-child) { break-after: avoid; }
ul { padding-left: 1.2em; }
code { padding: .05em .3em; border-radius: 3px; background: #f1f3f4; font: .87em ui-monospace, Consolas, "Liberation Mono", monospace; }
.quiet { color: var(--quiet); font-size: .92em; font-weight: normal; }
p.quiet { margin-block: .4em; }
.headline { display: flex; flex-wrap: wrap; gap: 1em 2.6em; margin-block: 1.5em; padding-block: 1em; border-block: 1px solid var(--line); }
.headline dt { color: var(--quiet); }
.headline dd { color: var(--accent); font-size: 1.8em; font-weight: 700; line-height: 1.2; }
.headline small { font-size: .55em; font-weight: normal; }
figure svg, .chart { display: block; width: 100%; height: auto; }
.chart { fill: var(--quiet); font-size: 10px; }
.rule { stroke: #e8ebed; }
.zero { stroke: #87939b; }
.legend { display: flex; flex-wrap: wrap; gap: .2em 1.4em; }
.legend i { display: inline-block; width: .8em; height: .8em; margin-right: .4em; border-radius: 2px; }
.two { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 0 2.5em; }
.block { padding-top: 1.2em; }
.block, figure, p, li, tr, .terms > div { break-inside: avoid; }
.table { margin-top: 1.2em; overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: .92em; overflow-wrap: normal; }
th, td { padding: .25em 0 .25em 1em; border-bottom: 1px solid var(--line); font-weight: normal; text-align: right; }
th:first-child { padding-left: 0; text-align: left; overflow-wrap: anywhere; min-width: 7em; }
td, .bars dd { font-variant-numeric: tabular-nums; white-space: nowrap; }
thead th { color: var(--quiet); vertical-align: bottom; }
.total > * { border-bottom: 0; font-weight: 700; }
.bars > div { display: flex; justify-content: space-between; gap: 1em; margin-top: .3em; padding-bottom: 6px; font-size: .92em;
  background: linear-gradient(to right, var(--tone) var(--share), #eef1f2 var(--share)) bottom / 100% 5px no-repeat; }
.served { --tone: var(--accent); }
.limit { --tone: #c9701a; }
.plain { --tone: #87939b; }
.terms > div { display: grid; grid-template-columns: 13em minmax(0, 1fr); gap: 0 1em; padding-block: .25em; border-top: 1px solid var(--line); }
.terms dt { color: var(--quiet); }
@media screen and (max-width: 600px) {
  body { padding-block: 1.5em; }
  h1 { font-size: 1.6em; }
  .two, .terms > div { grid-template-columns: minmax(0, 1fr); }
}
@page { margin: 16mm; @bottom-right { content: counter(page) " of " counter(pages); color: #5a6872; font: 8pt sans-serif; } }
@media print {
  body { max-width: none; padding: 0; font-size: 9.5pt; }
  figure svg { max-height: 190mm; }
  .table { overflow: visible; }
  th, td { padding-block: .1em; }
  .total { break-before: avoid; }
}
`;
