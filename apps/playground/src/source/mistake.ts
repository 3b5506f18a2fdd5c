// Marks the line that a run stopped at, and writes the message under it.
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";
import { clamp } from "@ism/core";

class Message extends WidgetType {
  readonly text: string;

  constructor(text: string) {
    super();
    this.text = text;
  }

  override eq(other: Message): boolean {
    return other.text === this.text;
  }

  toDOM(): HTMLElement {
    return Object.assign(document.createElement("div"), {
      className: "cm-mistake",
      textContent: this.text,
    });
  }
}

export const showMistake = StateEffect.define<{ line: number; message: string } | null>();

export const mistake = StateField.define({
  create: () => Decoration.none,
  update(marks, { changes, effects, newDoc }) {
    const effect = effects.findLast((each) => each.is(showMistake));
    if (!effect) return marks.map(changes);
    if (!effect.value) return Decoration.none;
    const { from, to } = newDoc.line(clamp(effect.value.line, 1, newDoc.lines));
    return Decoration.set([
      Decoration.line({ class: "cm-wrong" }).range(from),
      Decoration.widget({ widget: new Message(effect.value.message), block: true, side: 1 }).range(
        to,
      ),
    ]);
  },
  provide: (field) => EditorView.decorations.from(field),
});
