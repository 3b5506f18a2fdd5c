import { textOf } from "../../state/nodes.js";
import type { Path } from "../../state/nodes.js";
import { readRank, writeRank } from "../edits/phrases.js";
import type { Rank } from "../edits/phrases.js";
import { Formula } from "../fields/Formula.js";
import { Choice } from "../fields/inputs.js";
import { read, write } from "../state.js";
import { columnOptions, Note, Picker } from "./Picker.js";

const TITLE = "Who goes first";
const ORDERS = [
  ["highest", "Highest"],
  ["lowest", "Lowest"],
] as const;

/** An intervention's priority. */
export function Ranking({ path }: { path: Path }) {
  const rank = readRank(textOf(read(path)));
  const change = (part: Partial<Rank>) => write(path, writeRank({ ...rank!, ...part }));
  const formula = (
    <Formula
      label={TITLE}
      path={path}
      placeholder="The order of the rows"
      hint="The highest value goes first."
    />
  );
  return (
    <Picker formula={formula}>
      {rank && (
        <fieldset>
          <legend>{TITLE}</legend>
          <div class="ranking">
            {rank.column && (
              <Choice
                label="Order"
                bare
                value={rank.isLowestFirst ? "lowest" : "highest"}
                options={ORDERS}
                onChange={(order) => change({ isLowestFirst: order === "lowest" })}
              />
            )}
            <Choice
              label="Rank by"
              bare
              value={rank.column ?? ""}
              options={[
                ["", "The order of the rows"],
                ...columnOptions("number", "date", "boolean"),
              ]}
              onChange={(column) => change({ column })}
            />
            {rank.column && (
              <Choice
                label="Divided by"
                value={rank.per ?? ""}
                options={[["", "Nothing"], ...columnOptions("number")]}
                onChange={(per) => change({ per })}
              />
            )}
          </div>
          <Note path={path} />
        </fieldset>
      )}
    </Picker>
  );
}
