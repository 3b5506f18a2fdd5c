import { draft } from "../../state/project.js";
import { exactNumber } from "../../words.js";
import { namesIn } from "../edits/names.js";
import { isRecord, textOf } from "../../state/nodes.js";
import { levelPath } from "../edits/starters.js";
import { Amount, Choice, Text, TextBox } from "../fields/inputs.js";
import { read, write } from "../state.js";
import { YearPath } from "../timeline/YearPath.js";
import { add, Card, Group } from "./Card.js";

const KINDS = [
  ["number", "A number"],
  ["path", "A curve over the years"],
  ["text", "Text"],
] as const;

function Form({ name }: { name: string }) {
  const path = ["parameters", name];
  const value = read(path);
  const kind = isRecord(value) ? "path" : typeof value === "string" ? "text" : "number";
  const display = (key: string) => ["display", name, key];
  const hasYears = kind === "path" || levelPath(draft.value, 0) !== null;

  function convert(to: string) {
    const first = isRecord(value) ? Object.values(value)[0] : value;
    const number = Number(first) || 0;
    write(
      path,
      to === "text" ? textOf(first) : to === "path" ? levelPath(draft.value, number) : number,
    );
  }

  return (
    <>
      <div class="abreast">
        <Choice
          label="Kind"
          value={kind}
          options={KINDS.filter(([each]) => hasYears || each !== "path")}
          onChange={convert}
        />
        {kind === "number" && <Amount label="Value" path={path} />}
        {kind === "text" && (
          <TextBox
            label="Value"
            path={path}
            value={textOf(value)}
            onCommit={(text) => write(path, text)}
          />
        )}
      </div>
      {kind === "path" && <YearPath name={name} />}
      <div class="abreast">
        <Text label="Label" path={display("label")} />
        <Text label="Unit" path={display("unit")} />
      </div>
      {kind !== "text" && (
        <div class="abreast">
          <Amount label="Slider from" path={display("min")} placeholder="Automatic" />
          <Amount label="Slider to" path={display("max")} placeholder="Automatic" />
          <Amount label="Slider step" path={display("step")} placeholder="Automatic" />
        </div>
      )}
    </>
  );
}

export function summaryOf(name: string): string {
  const value = read(["parameters", name]);
  const values = (isRecord(value) ? Object.values(value) : [value]).map((each) =>
    typeof each === "number" ? exactNumber(each) : textOf(each),
  );
  return `${values.join(" → ")} ${textOf(read(["display", name, "unit"]))}`.trim();
}

export function Parameters() {
  return (
    <Group
      title="Parameters"
      about="Figures that the rules use by name. Each has a slider under Plan."
      adders={
        <button type="button" onClick={() => add("parameters", "parameter", 1)}>
          Add a parameter
        </button>
      }
    >
      {namesIn(draft.value, "parameters").map((name, index) => (
        <Card
          key={index}
          section="parameters"
          name={name}
          path={["parameters", name]}
          summary={summaryOf(name)}
        >
          <Form name={name} />
        </Card>
      ))}
    </Group>
  );
}
