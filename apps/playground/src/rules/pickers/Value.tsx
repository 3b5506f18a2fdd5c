import { parseNumber } from "../../controls/parse-number.js";
import { draft } from "../../state/project.js";
import { shown } from "../../why/words.js";
import { quotedText, spelt } from "../edits/formula.js";
import { namesIn } from "../edits/names.js";
import { textIn } from "../edits/phrases.js";
import type { Condition } from "../edits/phrases.js";
import { Choice, NOT_A_NUMBER, TextBox } from "../fields/inputs.js";
import type { Subject } from "./subjects.js";

const TRUTHS = [
  ["true", "Yes"],
  ["false", "No"],
] as const;

interface Props {
  readonly label: string;
  readonly condition: Condition;
  readonly subject: Subject;
  readonly onChange: (values: readonly string[]) => void;
}

/** What a column is compared with: chosen from its own values where it has few, and else typed. */
export function Value({ label, condition: { test, values }, subject, onChange }: Props) {
  const { type, choices, range, typical } = subject;
  const listed = choices?.map(([text, title]) => [quotedText(text), title] as const);
  if (test.endsWith("missing")) return null;
  if (test.endsWith("in")) {
    const titles = new Map(listed);
    const toggle = (value: string) =>
      onChange(
        values.includes(value) ? values.filter((each) => each !== value) : [...values, value],
      );
    return (
      <div class="ticks" role="group" aria-label={label}>
        {[...new Set([...titles.keys(), ...values])].map((value) => (
          <label key={value}>
            <input
              type="checkbox"
              checked={values.includes(value)}
              onChange={() => toggle(value)}
            />
            {titles.get(value) ?? textIn(value) ?? value}
          </label>
        ))}
      </div>
    );
  }

  const [value] = values;
  const options = type === "boolean" ? TRUTHS : test === "contains" ? undefined : listed;
  if (options)
    return <Choice {...{ label, value, options }} bare onChange={(to) => onChange([to])} />;

  function commit(text: string) {
    if (type === "date" && !/^\d{4}-\d\d-\d\d$/.test(text))
      return "Type a date such as 2026-01-31.";
    if (type !== "number") return onChange([quotedText(text)]);
    if (namesIn(draft.value, "parameters").includes(text)) return onChange([spelt(text)]);
    const number = parseNumber(text);
    return Number.isFinite(number) ? onChange([String(number)]) : NOT_A_NUMBER;
  }
  const hint =
    test === "contains"
      ? "Capitals count."
      : range &&
        `${shown(range.least)} to ${shown(range.most)}; typically ${shown(Number(typical))}`;
  return (
    <TextBox label={label} bare value={textIn(value) ?? value} hint={hint} onCommit={commit} />
  );
}
