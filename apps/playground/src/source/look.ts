// The page's colours are variables, which reach into a shadow root and follow light and dark.
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const tint = (colour: string, share: number) =>
  `color-mix(in srgb, var(--${colour}) ${share}%, transparent)`;
const PROSE = 'system-ui, "Liberation Sans", sans-serif';

export const look = [
  EditorView.theme({
    "&": { height: "100%", fontSize: "0.92rem" },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": {
      fontFamily: 'ui-monospace, Menlo, Consolas, "Liberation Mono", monospace',
      lineHeight: "1.55",
      scrollbarWidth: "thin",
    },
    ".cm-content": { caretColor: "var(--ink)" },
    // A wrapped line hangs, so that it is not read as a key at the top level.
    ".cm-line": { paddingLeft: "7ch", textIndent: "-6ch" },
    ".cm-gutters": { border: "none", background: "var(--surface)", color: "var(--quiet)" },
    "&.cm-focused .cm-activeLine": { background: tint("accent", 8) },
    ".cm-activeLine": { background: "none" },
    ".cm-line.cm-wrong": { background: tint("error", 14) },
    ".cm-mistake": {
      padding: "0.3rem 0.6rem",
      borderLeft: "3px solid var(--error)",
      color: "var(--error)",
      fontFamily: PROSE,
    },
    ".cm-tooltip": {
      overflow: "hidden",
      border: "1px solid var(--edge)",
      borderRadius: "6px",
      background: "var(--surface)",
      boxShadow: "var(--shadow)",
    },
    ".cm-tooltip-autocomplete ul li[aria-selected]": {
      background: tint("accent", 18),
      color: "var(--ink)",
    },
    ".cm-completionDetail": { color: "var(--quiet)", fontFamily: PROSE, fontStyle: "normal" },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, color: "var(--accent)" },
      { tag: tags.comment, color: "var(--quiet)", fontStyle: "italic" },
      { tag: [tags.punctuation, tags.meta], color: "var(--quiet)" },
    ]),
  ),
];
