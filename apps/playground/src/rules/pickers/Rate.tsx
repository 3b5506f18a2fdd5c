import { parseNumber } from "../../controls/parse-number.js";
import { draft } from "../../state/project.js";
import { exactNumber, labelFor } from "../../words.js";
import { follows, putAmount } from "../edits/amounts.js";
import { namesIn } from "../edits/names.js";
import { put, textOf } from "../../state/nodes.js";
import type { Path } from "../../state/nodes.js";
import { readRate, writeRate } from "../edits/phrases.js";
import type { Rate as Parts } from "../edits/phrases.js";
import { Formula } from "../fields/Formula.js";
import { Choice, NOT_A_NUMBER, TextBox } from "../fields/inputs.js";
import { edit, read, write } from "../state.js";
import { columnOptions, Note, Picker } from "./Picker.js";

const writeAmount: typeof write = (path, formula, options) =>
  edit(path, (document) => putAmount(document, path, formula), options);

interface Props {
  readonly label: string;
  readonly path: Path;
}

function Lists({ label, path, rate, figure }: Props & { rate: Parts; figure: number }) {
  const { parameter, column = "" } = rate;
  const options = columnOptions("number");

  function setFigure(text: string) {
    const number = parseNumber(text);
    if (!Number.isFinite(number)) return NOT_A_NUMBER;
    if (parameter !== undefined) return write(["parameters", parameter], number);
    return writeAmount(path, writeRate({ ...rate, figure: number }));
  }

  function setColumn(chosen: string) {
    const [from, to] = [column, chosen].map((each) => new Map(options).get(each) ?? "place");
    edit(path, (document) => {
      putAmount(document, path, writeRate({ ...rate, column: chosen }));
      if (parameter === undefined) return;
      // A unit such as "per home" would otherwise go on naming the old column.
      const at = ["display", parameter, "unit"];
      const unit = textOf(read(at));
      if (unit.endsWith(` ${from}`)) put(document, at, unit.slice(0, -from.length) + to);
    });
  }

  const source =
    parameter && (textOf(read(["display", parameter, "label"])) || labelFor(parameter));
  return (
    <div class="rate">
      <TextBox label={label} bare value={exactNumber(figure)} onCommit={setFigure} />
      <Choice
        label={`${label}, multiplied by`}
        bare
        value={column}
        options={[
          ["", "for each place"],
          ...options.map(([value, name]) => [value, `× ${name}`] as const),
        ]}
        onChange={setColumn}
      />
      <Note path={path}>{follows(draft.value, path) ? "Follows the money used" : source}</Note>
    </div>
  );
}

/** A use or an outcome, as a figure times a column. A parameter's figure is changed where it is kept. */
export function Rate({ label, path }: Props) {
  const rate = readRate(textOf(read(path)), namesIn(draft.value, "parameters"));
  const figure =
    rate?.parameter === undefined ? rate?.figure : read(["parameters", rate.parameter]);
  return (
    <Picker formula={<Formula {...{ label, path }} bare onWrite={writeAmount} />}>
      {rate && typeof figure === "number" && <Lists {...{ label, path, rate, figure }} />}
    </Picker>
  );
}
