import { autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { Annotation } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { clamp } from "@ism/core";
import { problem } from "../state/plan.js";
import { project, redo, setText, undo } from "../state/project.js";
import { complete } from "./completion.js";
import { look } from "./look.js";
import { mistake, showMistake } from "./mistake.js";

/** A pause in typing this long runs what has been typed. */
const PAUSE_MS = 400;

const fromProject = Annotation.define<true>();

const projectText = () => project.peek()?.text.replace(/\r\n?/g, "\n") ?? "";

/** The one stretch in which two texts differ, so that the cursor and the scroll stay put. */
function difference(before: string, after: string) {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}

export interface Editor {
  goTo(line: number): void;
  close(): void;
}

/** Edits the project's text. It keeps no history of its own: undo is the project's. */
export function openEditor(host: HTMLElement): Editor {
  // In a shadow root the styles are constructed sheets, which the content policy allows.
  const root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
  let timer: ReturnType<typeof setTimeout> | undefined;

  function save() {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    setText(view.state.doc.toString(), "source");
  }

  const travel = (go: () => void) => () => {
    save();
    go();
    return true;
  };
  const history = [
    { key: "Mod-z", run: travel(undo) },
    { key: "Mod-Shift-z", run: travel(redo) },
    { key: "Mod-y", run: travel(redo) },
  ].map((binding) => ({ ...binding, stopPropagation: true }));

  const view: EditorView = new EditorView({
    root,
    parent: root,
    doc: projectText(),
    extensions: [
      lineNumbers(),
      highlightActiveLine(),
      highlightSpecialChars(),
      EditorView.lineWrapping,
      yaml(),
      autocompletion({ override: [complete], icons: false }),
      keymap.of([...history, ...defaultKeymap]),
      mistake,
      look,
      EditorView.contentAttributes.of({ "aria-label": "Scenario file", tabindex: "0" }),
      EditorView.domEventHandlers({
        blur: save,
        // Left to replace a selection itself, Chromium adds inline styles, which the policy refuses.
        beforeinput: ({ inputType, data }) => {
          if (inputType !== "insertText" || !data || view.state.selection.main.empty) return false;
          view.dispatch(view.state.replaceSelection(data), {
            userEvent: "input.type",
            scrollIntoView: true,
          });
          return true;
        },
        // A dropped file is for the page to open, and must not be pasted in here.
        drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length),
      }),
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        if (!docChanged || transactions.some((each) => each.annotation(fromProject))) return;
        clearTimeout(timer);
        timer = setTimeout(save, PAUSE_MS);
      }),
    ],
  });

  const stops = [
    project.subscribe(() => {
      const [shown, text] = [view.state.doc.toString(), projectText()];
      if (shown === text) return;
      clearTimeout(timer);
      timer = undefined;
      const changes = difference(shown, text);
      const selection = view.hasFocus
        ? { anchor: changes.from + changes.insert.length }
        : undefined;
      view.dispatch({
        changes,
        selection,
        scrollIntoView: view.hasFocus,
        annotations: fromProject.of(true),
      });
    }),
    problem.subscribe((now) => {
      const found =
        now?.status === "failed" && now.line !== undefined
          ? { line: now.line, message: now.problem ?? now.message }
          : null;
      view.dispatch({ effects: showMistake.of(found) });
    }),
  ];

  return {
    goTo(line) {
      const { doc } = view.state;
      const anchor = doc.line(clamp(line, 1, doc.lines)).to;
      view.dispatch({
        selection: { anchor },
        effects: EditorView.scrollIntoView(anchor, { y: "center" }),
      });
    },
    close() {
      for (const stop of stops) stop();
      save();
      view.destroy();
    },
  };
}
