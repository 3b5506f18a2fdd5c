import { draft } from "../../state/project.js";
import { namesIn } from "../edits/names.js";
import { textOf } from "../../state/nodes.js";
import { Formula } from "../fields/Formula.js";
import { read } from "../state.js";
import { add, Card, Group } from "./Card.js";

export function Columns() {
  return (
    <Group
      title="Calculated columns"
      about="Formulas over each row of your data, as in a spreadsheet."
      adders={
        <button type="button" onClick={() => add("columns", "column", 0)}>
          Add a column
        </button>
      }
    >
      {namesIn(draft.value, "columns").map((name, index) => {
        const path = ["columns", name];
        return (
          <Card key={index} section="columns" name={name} path={path} summary={textOf(read(path))}>
            <Formula
              label="Formula"
              path={path}
              hint="Press ↓ for your columns and the functions."
            />
          </Card>
        );
      })}
    </Group>
  );
}
