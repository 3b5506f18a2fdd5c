import type { Distribution } from "@ism/scenario";
import { NumberControl } from "../../controls/NumberControl.js";
import { rangeFor } from "../../controls/range.js";
import type { Parameter } from "../../engine/protocol.js";
import { drop, put } from "../../state/nodes.js";
import { draft, editScenario } from "../../state/project.js";
import { Choice } from "../figures/Choice.js";
import { firstRange, moved, numbersIn } from "./ranges.js";

const ENDS = { uniform: ["From", "To"], triangular: ["From", "Likeliest", "To"] };

function write(name: string, distribution: object | null, control?: string): void {
  const path = ["uncertain", name];
  editScenario(
    (document) => (distribution ? put(document, path, distribution) : drop(document, path)),
    control,
  );
}

interface Props {
  readonly parameter: Parameter;
  /** As the file has it, unchecked. */
  readonly given: Distribution;
}

function Values({ parameter, given }: Props) {
  const { name, label, value } = parameter;
  const { choice } = given;
  const isListable = (each: unknown) => typeof each === "string" && !each.includes(",");
  if (typeof value === "string" && Array.isArray(choice) && choice.every(isListable)) {
    const list = (text: string) => {
      const texts = text.split(",").map((each) => each.trim());
      if (texts.some(Boolean)) write(name, { choice: texts.filter(Boolean) });
    };
    return (
      <label class="decide-list quiet">
        Any of these, with commas between
        <input
          key={JSON.stringify(choice)}
          type="text"
          defaultValue={(choice as string[]).join(", ")}
          onChange={({ currentTarget }) => list(currentTarget.value)}
        />
      </label>
    );
  }

  const kind = given.triangular ? "triangular" : "uniform";
  const values: readonly number[] | undefined = given[kind];
  if (
    !Array.isArray(values) ||
    values.length !== ENDS[kind].length ||
    !values.every(Number.isFinite)
  ) {
    return <p class="quiet">Drawn as {JSON.stringify(given)}. Change this under File.</p>;
  }
  const range = rangeFor(parameter, numbersIn(value));
  const [low, high]: number[] = [values[0], values.at(-1)];
  const reshape = (shape: string) =>
    write(name, { [shape]: shape === "uniform" ? [low, high] : [low, (low + high) / 2, high] });
  return (
    <>
      {ENDS[kind].map((end, at) => (
        <div key={end} class="decide-choice">
          <span>{end}</span>
          <NumberControl
            name={`${label}, ${end.toLowerCase()}`}
            value={values[at]}
            range={range}
            onChange={(to) =>
              write(name, { [kind]: moved(values, at, to, range.step) }, `range ${name} ${at}`)
            }
          />
        </div>
      ))}
      <Choice
        label="Spread"
        options={[
          ["uniform", "All as likely"],
          ["triangular", "One value is likeliest"],
        ]}
        value={kind}
        onChange={reshape}
      />
      {typeof value === "object" && (
        <p class="quiet">Each run draws one value for all years, in place of its path.</p>
      )}
    </>
  );
}

/** One parameter's entry under the file's `uncertain`. */
export function Range({ parameter }: Pick<Props, "parameter">) {
  const { name, label, unit } = parameter;
  const { uncertain } = draft.value ?? {};
  const given = uncertain && Object.hasOwn(uncertain, name) ? uncertain[name] : undefined;
  return (
    <div class="decide-range" role="group" aria-label={label}>
      <label>
        <input
          type="checkbox"
          checked={Boolean(given)}
          disabled={draft.value === null}
          onChange={() => write(name, given ? null : firstRange(parameter))}
        />
        <span>
          {label} {unit && <span class="quiet">{unit}</span>}
        </span>
      </label>
      {given && <Values parameter={parameter} given={given} />}
    </div>
  );
}
