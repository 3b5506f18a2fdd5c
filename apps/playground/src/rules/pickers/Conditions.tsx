import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { textOf } from "../../state/nodes.js";
import type { Path } from "../../state/nodes.js";
import { readFilter, writeFilter } from "../edits/phrases.js";
import type { Condition, Filter, Test } from "../edits/phrases.js";
import { Formula } from "../fields/Formula.js";
import { Choice, Remove } from "../fields/inputs.js";
import { read, write } from "../state.js";
import { columns } from "../vocabulary.js";
import { columnOptions, Note, Picker } from "./Picker.js";
import { firstCondition, MOST_TICKS, subjectOf, testsFor, withTest } from "./subjects.js";
import { Value } from "./Value.js";

const TITLE = "Who is eligible";
const JOINERS = [
  ["and", "Places that meet all of these"],
  ["or", "Places that meet any of these"],
] as const;

const subjects = () => [
  ...(columns.value.area ? [["area", "Area"] as const] : []),
  ...columnOptions(),
];
const conditionOn = (column: string) => firstCondition(column, subjectOf(columns.value, column));

interface RowProps {
  readonly condition: Condition;
  readonly number: number;
  readonly onChange: (condition: Condition) => void;
  readonly onRemove: () => void;
}

function Row({ condition, number, onChange, onRemove }: RowProps) {
  const { column, test, values } = condition;
  const subject = subjectOf(columns.value, column, values);
  return (
    <div class="condition">
      <Choice
        label={`Column ${number}`}
        bare
        value={column}
        options={subjects()}
        onChange={(to) => onChange(conditionOn(to))}
      />
      <Choice
        label={`Comparison ${number}`}
        bare
        value={test}
        options={testsFor(subject)}
        onChange={(to) => onChange(withTest(condition, to as Test, subject))}
      />
      <Value
        label={`Value ${number}`}
        {...{ condition, subject }}
        onChange={(to) => onChange({ ...condition, values: to })}
      />
      <Remove what={`condition ${number}`} onClick={onRemove} />
    </div>
  );
}

interface Props {
  readonly path: Path;
  readonly hint: ComponentChildren;
}

function Lists({ path, hint, filter }: Props & { filter: Filter }) {
  const { joiner, conditions } = filter;
  const adder = useRef<HTMLButtonElement>(null);
  const change = (part: Partial<Filter>) => write(path, writeFilter({ ...filter, ...part }));
  const group = useRef<HTMLFieldSetElement>(null);

  // It is added as a test that nearly all pass, until its column has been chosen.
  function add() {
    change({
      conditions: [...conditions, { column: subjects()[0][0], test: "not missing", values: [] }],
    });
    requestAnimationFrame(() =>
      [...group.current!.querySelectorAll(".condition")].at(-1)?.querySelector("select")?.focus(),
    );
  }

  function remove(index: number) {
    adder.current?.focus();
    change({ conditions: conditions.toSpliced(index, 1) });
  }

  return (
    <fieldset class="conditions" ref={group}>
      <legend>{TITLE}</legend>
      {conditions.length > 1 && (
        <Choice
          label="Conditions to meet"
          bare
          value={joiner}
          options={JOINERS}
          onChange={(to) => change({ joiner: to as Filter["joiner"] })}
        />
      )}
      {conditions.map((condition, index) => (
        <Row
          key={index}
          condition={condition}
          number={index + 1}
          onChange={(to) => change({ conditions: conditions.with(index, to) })}
          onRemove={() => remove(index)}
        />
      ))}
      <p class="quiet">
        {conditions.length === 0 && "Every place. "}
        <button
          ref={adder}
          type="button"
          class="link"
          disabled={subjects().length === 0}
          onClick={add}
        >
          Add a condition
        </button>
      </p>
      <Note path={path}>{hint}</Note>
    </fieldset>
  );
}

/** An intervention's filter, as rows of a column, a comparison and a value. */
export function Conditions({ path, hint }: Props) {
  const filter = readFilter(textOf(read(path)));
  const fits = ({ column, test, values }: Condition) =>
    values.length <= MOST_TICKS &&
    testsFor(subjectOf(columns.value, column, values)).some(([each]) => each === test);
  const placeholder = "Every place. Type a test, or press ↓ for your columns";
  return (
    <Picker formula={<Formula label={TITLE} {...{ path, hint, placeholder }} />}>
      {filter?.conditions.every(fits) && <Lists {...{ path, hint, filter }} />}
    </Picker>
  );
}
