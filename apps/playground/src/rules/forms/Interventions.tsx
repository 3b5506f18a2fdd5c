import { Disclosure } from "../../panels/Disclosure.js";
import { plan } from "../../state/plan.js";
import { draft } from "../../state/project.js";
import { exactNumber } from "../../words.js";
import { formulaValue } from "../edits/formula.js";
import { namesIn } from "../edits/names.js";
import { textOf, within } from "../../state/nodes.js";
import { Amount, Choice, Text, Ticks, titled } from "../fields/inputs.js";
import { Conditions } from "../pickers/Conditions.js";
import { FormulaSwitch } from "../pickers/Picker.js";
import { Ranking } from "../pickers/Ranking.js";
import { read, write } from "../state.js";
import { stepNoun, steps } from "../timeline/steps.js";
import { dataColumns } from "../vocabulary.js";
import { add, Card, Group } from "./Card.js";
import { Delivery, Eligible } from "./counts.js";
import { Entries } from "./Entries.js";
import { Starters } from "./Starters.js";

/** The keys under More options, which start open if any is in use. */
const FURTHER = ["start", "end", "lifetime", "requires", "excludes", "set"];

function Form({ name, index }: { name: string; index: number }) {
  const at = ["interventions", index];
  const others = namesIn(draft.value, "interventions").filter((each) => each !== name);
  const limits = namesIn(draft.value, "limits");
  const labels = titled(steps.value.map(({ label }) => String(label)));
  const bound = (key: string, label: string, none: string) => (
    <Choice
      label={label}
      path={[...at, key]}
      value={textOf(read([...at, key]))}
      options={[["", none], ...labels]}
      onChange={(step) => write([...at, key], step ? formulaValue(step) : undefined)}
    />
  );
  const further = () => (
    <div class="rule-further">
      <div class="abreast">
        {bound("start", "Starts in", "The start")}
        {bound("end", "Ends in", "The end")}
      </div>
      <div class="abreast">
        <Ticks label="Only for places that had" path={[...at, "requires"]} names={others} />
        <Ticks label="Not for places that had" path={[...at, "excludes"]} names={others} />
      </div>
      <Amount
        label={`Can be had again after (${stepNoun.value}s)`}
        path={[...at, "lifetime"]}
        placeholder="Never"
      />
      <Entries at={at} kind="set" names={dataColumns()} empty="The data stays as it is." />
      <Text label="Description" path={[...at, "description"]} />
    </div>
  );
  const description = textOf(read([...at, "description"]));
  return (
    <>
      {description && <p class="quiet">{description}</p>}
      <Conditions path={[...at, "filter"]} hint={<Eligible name={name} />} />
      <Ranking path={[...at, "priority"]} />
      <Entries
        at={at}
        kind="uses"
        names={limits}
        empty={limits.length > 0 ? "Nothing holds it back." : "Add a limit below to hold it back."}
      />
      <Entries at={at} kind="outcomes" empty="Such as cost, or carbon saved." />
      <Delivery name={name} />
      <Disclosure title="More options" startsOpen={FURTHER.some((key) => read([...at, key]))}>
        {further}
      </Disclosure>
      <FormulaSwitch />
    </>
  );
}

export function Interventions() {
  const done = (name: string) => {
    const events = within(plan.value?.result.summary.interventions, [name, "events"]);
    return typeof events === "number" ? `${exactNumber(events)} delivered` : "";
  };
  return (
    <Group
      title="Interventions"
      about="What could be done, and to whom. Open one to change it."
      adders={
        <>
          <button type="button" onClick={() => add("interventions", "intervention")}>
            Add an intervention
          </button>
          <Starters />
        </>
      }
    >
      {namesIn(draft.value, "interventions").map((name, index) => (
        <Card
          key={index}
          section="interventions"
          name={name}
          path={["interventions", index]}
          summary={done(name)}
        >
          <Form name={name} index={index} />
        </Card>
      ))}
    </Group>
  );
}
