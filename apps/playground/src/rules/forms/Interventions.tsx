import { plan } from "../../state/plan.js";
import { draft, editScenario } from "../../state/project.js";
import { exactNumber } from "../../words.js";
import { formulaValue } from "../edits/formula.js";
import { namesIn } from "../edits/names.js";
import { textOf, within } from "../edits/nodes.js";
import { addStarter, STARTERS } from "../edits/starters.js";
import type { Starter } from "../edits/starters.js";
import { Formula } from "../fields/Formula.js";
import { Amount, Choice, Text, Ticks, titled } from "../fields/inputs.js";
import { read, reveal, write } from "../state.js";
import { steps } from "../timeline/steps.js";
import { dataColumns } from "../vocabulary.js";
import { add, Card, Group } from "./Card.js";
import { Eligible } from "./Eligible.js";
import { Entries } from "./Entries.js";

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
  return (
    <>
      <Text label="Description" path={[...at, "description"]} />
      <Formula
        label="Who is eligible"
        path={[...at, "filter"]}
        placeholder="Everyone. Type a test, or press ↓ for your columns"
        hint={<Eligible name={name} />}
      />
      <Formula label="Priority, highest first" path={[...at, "priority"]} placeholder="Row order" />
      <Entries
        at={at}
        kind="uses"
        names={limits}
        empty={limits.length > 0 ? "Nothing holds it back." : "Add a limit below to hold it back."}
      />
      <Entries at={at} kind="outcomes" empty="What to add up, such as cost or carbon." />
      <Entries at={at} kind="set" names={dataColumns()} empty="The data stays as it is." />
      <div class="abreast">
        {bound("start", "From", "The start")}
        {bound("end", "Until", "The end")}
        <Amount label="Repeat after (steps)" path={[...at, "lifetime"]} placeholder="Never" />
      </div>
      <div class="abreast">
        <Ticks label="Only after" path={[...at, "requires"]} names={others} />
        <Ticks label="Never after" path={[...at, "excludes"]} names={others} />
      </div>
    </>
  );
}

function start(starter: Starter): void {
  let name = "";
  editScenario((document) => (name = addStarter(document, starter, dataColumns())));
  reveal("interventions", name);
}

export function Interventions() {
  const done = (name: string) => {
    const events = within(plan.value?.result.summary.interventions, [name, "events"]);
    return typeof events === "number" ? `${exactNumber(events)} delivered` : "";
  };
  return (
    <Group
      title="Interventions"
      about="What could be done, and to whom. A starting point comes with assumed costs and savings."
      adders={
        <>
          <button type="button" onClick={() => add("interventions", "intervention")}>
            Add an intervention
          </button>
          <span class="starters" role="group" aria-label="Starting points">
            <span class="quiet">Or start from:</span>
            {STARTERS.map((starter) => (
              <button key={starter.name} type="button" onClick={() => start(starter)}>
                {starter.title}
              </button>
            ))}
          </span>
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
