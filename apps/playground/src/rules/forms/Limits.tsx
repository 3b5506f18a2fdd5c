import { freeName } from "@ism/core";
import { Disclosure } from "../../panels/Disclosure.js";
import { draft, editScenario, project } from "../../state/project.js";
import { exactNumber, labelFor } from "../../words.js";
import { firstAmount } from "../edits/amounts.js";
import { spelt } from "../edits/formula.js";
import { namesIn } from "../edits/names.js";
import { drop, isRecord, put, textOf } from "../../state/nodes.js";
import { readRate } from "../edits/phrases.js";
import { levelPath } from "../edits/starters.js";
import { Formula } from "../fields/Formula.js";
import { Amount, Choice, Pick, Text } from "../fields/inputs.js";
import { FormulaSwitch, Picker } from "../pickers/Picker.js";
import { read, reveal, write } from "../state.js";
import { stepNoun } from "../timeline/steps.js";
import { YearPath } from "../timeline/YearPath.js";
import { dataColumns, potColumns } from "../vocabulary.js";
import { Card, Group, takenIn } from "./Card.js";
import { summaryOf } from "./Parameters.js";

const renewals = (step: string) =>
  [
    ["never", "Never: it is one total"],
    ["renews", `Each ${step}`],
    ["carry", `Each ${step}, and what is left carries over`],
  ] as const;

/** The parameter that is a limit's whole amount, if one is. */
function parameterOf(limit: string): string | undefined {
  const names = namesIn(draft.value, "parameters");
  const rate = readRate(textOf(read(["limits", limit, "amount"])), names);
  return rate?.column === undefined ? rate?.parameter : undefined;
}

/** The amount as a figure or a curve, wherever the file keeps it. */
function Size({ name }: { name: string }) {
  const path = ["limits", name, "amount"];
  const parameter = parameterOf(name);
  const home = parameter === undefined ? path : ["parameters", parameter];
  const value = read(home);
  const curve =
    parameter !== undefined && typeof value === "number" && levelPath(draft.value, value);
  const vary = curve && (
    <button type="button" class="link" onClick={() => write(home, curve)}>
      Let it change over the years
    </button>
  );
  return (
    <Picker formula={<Formula label="Amount" path={path} limit={name} />}>
      {typeof value === "number" ? (
        <Amount label="Amount" path={home} hint={vary} />
      ) : (
        parameter !== undefined && isRecord(value) && <YearPath name={parameter} />
      )}
    </Picker>
  );
}

/** A limit does nothing until an intervention uses it. */
function Users({ name }: { name: string }) {
  const uses = namesIn(draft.value, "interventions").map((user, index) => {
    const path = ["interventions", index, "uses", name];
    return { user, path, isUsed: read(path) !== undefined };
  });
  return (
    <fieldset class="ticks">
      <legend>Holds back</legend>
      {uses.map(({ user, path, isUsed }) => (
        <label key={user}>
          <input
            type="checkbox"
            checked={isUsed}
            onChange={() => write(path, isUsed ? undefined : firstAmount(draft.value, path))}
          />
          {labelFor(user)}
        </label>
      ))}
      <p class="quiet">
        {uses.some(({ isUsed }) => isUsed)
          ? "Open an intervention to say how much each place uses."
          : "Nothing uses this limit yet, so it has no effect."}
      </p>
    </fieldset>
  );
}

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
  const fromFile = () => (
    <div class="rule-further">
      <Choice
        label="File with a row for each"
        path={at("file")}
        value={file}
        options={[["", "None"], ...files.map((each) => [each, each] as const)]}
        onChange={chooseFile}
        hint="Such as a list of substations. The amount can then be one of its columns."
      />
      {file && (
        <>
          <div class="abreast">
            {column("Column of ids", "id", "Required")}
            {column("Column of parents' ids", "parent", "None")}
          </div>
          <Formula
            label="Each place takes the nearest where"
            path={at("nearest")}
            limit={name}
            placeholder="Not by distance. Type true for any row"
          />
        </>
      )}
    </div>
  );
  return (
    <>
      <Size name={name} />
      <Choice
        label="Renewed"
        path={at("carry")}
        value={read(at("carry")) ? "carry" : read(at("renews")) ? "renews" : "never"}
        options={renewals(stepNoun.value)}
        onChange={renew}
      />
      <Pick
        label="A separate amount for each"
        path={at("by")}
        names={[...new Set(keys)]}
        none={file ? "Row of the file, by distance" : "No: all places share it"}
      />
      <Users name={name} />
      <Disclosure title="Amounts from a file" startsOpen={file !== ""}>
        {fromFile}
      </Disclosure>
      <FormulaSwitch />
    </>
  );
}

/** Its amount is a parameter, so that it has a slider and can follow the years. */
function addLimit(wanted: string, figure: string, amount: number, renews?: true): void {
  const name = freeName(wanted, takenIn("limits"));
  const parameter = freeName(figure, takenIn("parameters"));
  editScenario((document) => {
    put(document, ["parameters", parameter], amount);
    put(document, ["limits", name], { amount: spelt(parameter), renews });
  });
  reveal("limits", name);
}

function amountOf(name: string): string {
  const parameter = parameterOf(name);
  const amount = read(["limits", name, "amount"]);
  const written = typeof amount === "number" ? exactNumber(amount) : textOf(amount);
  const each = read(["limits", name, "renews"]) ? ` a ${stepNoun.value}` : "";
  const summary = parameter === undefined ? written : summaryOf(parameter);
  // A parameter's unit may say so already.
  return summary.endsWith(each) ? summary : summary + each;
}

export function Limits() {
  return (
    <Group
      title="Budgets and other limits"
      about="When one runs out, the other places have to wait."
      adders={
        <>
          <button type="button" onClick={() => addLimit("money", "budget", 1e6, true)}>
            Add a budget
          </button>
          <button type="button" onClick={() => addLimit("capacity", "spareCapacity", 1000)}>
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
          summary={amountOf(name)}
        >
          <Form name={name} />
        </Card>
      ))}
    </Group>
  );
}
