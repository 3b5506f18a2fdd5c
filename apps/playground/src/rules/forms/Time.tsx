import { draft } from "../../state/project.js";
import { formulaValue } from "../edits/formula.js";
import { namesIn } from "../edits/names.js";
import { isRecord, listOf, textOf } from "../../state/nodes.js";
import { useFault } from "../fields/Field.js";
import { TextBox } from "../fields/inputs.js";
import { read, write } from "../state.js";
import { Curve } from "../timeline/Curve.js";
import { Schedule } from "../timeline/Schedule.js";

function End({ label, side }: { label: string; side: "start" | "end" }) {
  const path = ["time", side];
  const onCommit = (text: string) =>
    text ? write(path, formulaValue(text)) : "Type a year, or a month such as 2026-01.";
  return <TextBox label={label} value={textOf(read(path))} onCommit={onCommit} />;
}

/** The plan's span, with the interventions and the curves that lie along it. */
export function Time() {
  const listed = read(["time", "steps"]);
  const mistake = useFault(["time"]);
  const curves = namesIn(draft.value, "parameters").filter((name) =>
    isRecord(read(["parameters", name])),
  );
  const list = (text: string) =>
    write(
      ["time", "steps"],
      text
        .split(",")
        .flatMap((step) => step.trim() || [])
        .map(formulaValue),
    );
  return (
    <section class="panel" aria-label="Time">
      <div class="span">
        <h2>Time</h2>
        {listed === undefined ? (
          <>
            <End label="From" side="start" />
            <End label="To" side="end" />
          </>
        ) : (
          <TextBox label="Steps" value={listOf(listed).map(textOf).join(", ")} onCommit={list} />
        )}
      </div>
      {mistake && (
        <p class="refusal" role="alert">
          {mistake}
        </p>
      )}
      <Schedule />
      {curves.map((name) => (
        <Curve key={name} name={name} />
      ))}
    </section>
  );
}
