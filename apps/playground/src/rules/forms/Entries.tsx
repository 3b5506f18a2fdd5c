import { freeName } from "@ism/core";
import { draft, editScenario } from "../../state/project.js";
import { labelFor } from "../../words.js";
import { firstAmount } from "../edits/amounts.js";
import { spelt } from "../edits/formula.js";
import { carryDisplay, pruneDisplay } from "../edits/names.js";
import { drop, keysOf, rekey } from "../../state/nodes.js";
import type { Path } from "../../state/nodes.js";
import { Formula } from "../fields/Formula.js";
import { Choice, Remove, TextBox, titled } from "../fields/inputs.js";
import { Rate } from "../pickers/Rate.js";
import { read, write } from "../state.js";

const KINDS = {
  uses: { title: "What each one uses", noun: "limit", adder: "Use a limit", value: "Use of" },
  outcomes: { title: "What to add up", noun: "outcome", adder: "Add an outcome", value: "Outcome" },
  set: {
    title: "What it changes",
    noun: "column",
    adder: "Change a column",
    value: "New value of",
  },
};

interface Props {
  /** The intervention. */
  readonly at: Path;
  readonly kind: keyof typeof KINDS;
  /** The names to choose from. Without them, any may be typed. */
  readonly names?: readonly string[];
  /** What to say when there are none. */
  readonly empty: string;
}

/** Rows of a name and a formula. */
export function Entries({ at, kind, names, empty }: Props) {
  const { title, noun, adder, value } = KINDS[kind];
  const path = [...at, kind];
  const keys = keysOf(read(path));
  const free = names?.filter((name) => !keys.includes(name));

  function change(from: string, to: string) {
    if (to === "" || keys.includes(to)) return "Type a name that is not in this list.";
    return editScenario((document) => {
      rekey(document, [...path, from], to);
      if (kind === "outcomes") carryDisplay(document, from, to);
    });
  }

  function remove(key: string) {
    editScenario((document) => {
      drop(document, [...path, key]);
      pruneDisplay(document);
    });
  }

  function add() {
    const wanted = ["cost", "carbon"].find((each) => !keys.includes(each)) ?? "outcome";
    const key = free?.[0] ?? freeName(wanted, new Set(keys));
    const entry = [...path, key];
    write(entry, kind === "set" ? spelt(key) : firstAmount(draft.value, entry));
  }

  return (
    <fieldset class="entries">
      <legend>{title}</legend>
      {keys.map((key, index) => {
        const name = { label: `${labelFor(noun)} ${index + 1}`, bare: true, value: key };
        return (
          <div class="entry" key={index}>
            {free ? (
              <Choice
                {...name}
                options={titled([key, ...free])}
                onChange={(to) => change(key, to)}
              />
            ) : (
              <TextBox {...name} onCommit={(to) => change(key, to)} />
            )}
            {kind === "set" ? (
              <Formula label={`${value} ${key}`} bare path={[...path, key]} />
            ) : (
              <Rate label={`${value} ${key}`} path={[...path, key]} />
            )}
            <Remove what={`${noun} ${key}`} onClick={() => remove(key)} />
          </div>
        );
      })}
      <p class="quiet">
        {keys.length === 0 && `${empty} `}
        {free?.length !== 0 && (
          <button type="button" class="link" onClick={add}>
            {adder}
          </button>
        )}
      </p>
    </fieldset>
  );
}
