import { draft, editScenario, project } from "../../state/project.js";
import { namesIn } from "../edits/names.js";
import { drop, put, textOf } from "../edits/nodes.js";
import { Formula } from "../fields/Formula.js";
import { Choice, Pick, Text } from "../fields/inputs.js";
import { read } from "../state.js";
import { dataColumns, potColumns } from "../vocabulary.js";
import { add, Card, Group } from "./Card.js";

const RENEWALS = [
  ["never", "Never"],
  ["renews", "Each step"],
  ["carry", "With carry-over"],
] as const;

/** What a limit says about its own file, which means nothing for another. */
const OF_FILE =
  "id nearest parent where x y crs sheet query headerRow types encoding separator decimal dateOrder";

function Form({ name }: { name: string }) {
  const at = (key: string) => ["limits", name, key];
  const file = textOf(read(at("file")));
  const own = potColumns(name);
  const keys = [
    ...(read(["areas"]) ? ["area"] : []),
    ...dataColumns(),
    ...namesIn(draft.value, "columns"),
  ];

  function renew(how: string) {
    editScenario((document) => {
      if (how === "never") drop(document, at("renews"));
      else put(document, at("renews"), true);
      if (how === "carry") put(document, at("carry"), true);
      else drop(document, at("carry"));
    });
  }

  function chooseFile(chosen: string) {
    editScenario((document) => {
      for (const key of OF_FILE.split(" ")) drop(document, at(key));
      if (chosen) put(document, at("file"), chosen);
      else drop(document, at("file"));
    });
  }

  // A file's columns are known only once the limit has run with it.
  const column = (label: string, key: string, none: string) =>
    own.length > 0 ? (
      <Pick label={label} path={at(key)} names={own} none={none} />
    ) : (
      <Text label={label} path={at(key)} placeholder={none} />
    );

  const files = [...(project.value?.files.keys() ?? [])];
  return (
    <>
      <Formula label="Amount in each pot" path={at("amount")} limit={name} />
      <div class="abreast">
        <Choice
          label="Refilled"
          path={at("carry")}
          value={read(at("carry")) ? "carry" : read(at("renews")) ? "renews" : "never"}
          options={RENEWALS}
          onChange={renew}
        />
        <Pick
          label="A pot for each"
          path={at("by")}
          names={[...new Set(keys)]}
          none={file ? "Nearest row" : "One pot for all"}
        />
      </div>
      <Choice
        label="File that lists the pots"
        path={at("file")}
        value={file}
        options={[["", "None"], ...files.map((each) => [each, each] as const)]}
        onChange={chooseFile}
      />
      {file && (
        <>
          <div class="abreast">
            {column("Column that names a pot", "id", "Required")}
            {column("Column of its parent", "parent", "None")}
          </div>
          <Formula
            label="Take the nearest pot where"
            path={at("nearest")}
            limit={name}
            placeholder="Not by distance. Type true for any pot"
          />
        </>
      )}
    </>
  );
}

export function Limits() {
  return (
    <Group
      title="Limits"
      about="Budgets and capacities. An intervention is held back by those that it uses."
      adders={
        <>
          <button
            type="button"
            onClick={() => add("limits", "money", { amount: 1e6, renews: true })}
          >
            Add a budget
          </button>
          <button type="button" onClick={() => add("limits", "capacity", { amount: 1000 })}>
            Add a capacity
          </button>
        </>
      }
    >
      {namesIn(draft.value, "limits").map((name, index) => (
        <Card
          key={index}
          section="limits"
          name={name}
          path={["limits", name]}
          summary={textOf(read(["limits", name, "amount"]))}
        >
          <Form name={name} />
        </Card>
      ))}
    </Group>
  );
}
