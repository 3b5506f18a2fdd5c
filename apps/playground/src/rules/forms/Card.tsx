import { freeName } from "@ism/core";
import { batch } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { draft, editScenario } from "../../state/project.js";
import { inSentence, labelFor } from "../../words.js";
import { RESERVED } from "../edits/formula.js";
import { startsWith } from "../edits/locate.js";
import { namesIn, remove, rename } from "../edits/names.js";
import type { Section } from "../edits/names.js";
import { textOf } from "../../state/nodes.js";
import type { Path } from "../../state/nodes.js";
import { TextBox } from "../fields/inputs.js";
import { fault, opened, read, reveal, write } from "../state.js";
import { dataColumns } from "../vocabulary.js";

/** Parameters and columns share their names with the data, as formulas read all three. */
export function takenIn(section: Section): Set<string> {
  const names = (each: Section) => namesIn(draft.value, each);
  const isRead = section === "parameters" || section === "columns";
  const read = [...names("parameters"), ...names("columns"), ...dataColumns(), ...RESERVED];
  return new Set(["__proto__", ...(isRead ? read : names(section))]);
}

/** Adds an entry under a free name, and opens it. */
export function add(section: Section, wanted: string, value?: unknown): void {
  const name = freeName(wanted, takenIn(section));
  if (section === "interventions") write([section, namesIn(draft.value, section).length], { name });
  else write([section, name], value);
  reveal(section, name);
}

interface Props {
  readonly section: Section;
  readonly name: string;
  readonly path: Path;
  /** What it says while closed. */
  readonly summary: string;
  readonly children: ComponentChildren;
}

/** One named part of the scenario, which opens to its form. */
export function Card({ section, name, path, summary, children }: Props) {
  const id = `${section}/${name}`;
  const isOpen = opened.value === id;
  const label = section === "parameters" && textOf(read(["display", name, "label"]));
  const title = label || labelFor(name);
  const isWrong = startsWith(fault.value?.path ?? [], path);

  function renameTo(to: string) {
    if (to === "") return "Type a name.";
    if (takenIn(section).has(to)) return `"${to}" is taken. Choose another name.`;
    return batch(() => {
      editScenario((document) => rename(document, section, name, to));
      opened.value = `${section}/${to}`;
    });
  }

  function removeIt({ currentTarget }: Event) {
    (currentTarget as Element)
      .closest("section")
      ?.querySelector<HTMLElement>(".adders button")
      ?.focus();
    editScenario((document) => remove(document, section, name));
  }

  return (
    <div class={`rule ${isOpen ? "open" : ""} ${isWrong ? "wrong" : ""}`}>
      <h3>
        <button
          type="button"
          aria-expanded={isOpen}
          onClick={() => (opened.value = isOpen ? null : id)}
        >
          <span>{title || "Unnamed"}</span>
          <span class="quiet">{isWrong ? "Has a mistake" : summary}</span>
        </button>
      </h3>
      {isOpen && (
        <div class="rule-form" role="group" aria-label={name}>
          <TextBox
            label="Name"
            path={section === "interventions" ? [...path, "name"] : undefined}
            value={name}
            onCommit={renameTo}
          />
          {children}
          <button type="button" class="link discard" onClick={removeIt}>
            Remove {inSentence(name)}
          </button>
        </div>
      )}
    </div>
  );
}

interface GroupProps {
  readonly title: string;
  readonly about: string;
  readonly adders: ComponentChildren;
  readonly children: ComponentChildren;
}

/** A section of the scenario: its cards, and the buttons that add more. */
export function Group({ title, about, adders, children }: GroupProps) {
  return (
    <section class="panel" aria-label={title}>
      <div>
        <h2>{title}</h2>
        <p class="quiet">{about}</p>
      </div>
      <div class="rule-list">{children}</div>
      <div class="adders">{adders}</div>
    </section>
  );
}
