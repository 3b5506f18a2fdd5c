import { useSignal } from "@preact/signals";
import { useAnswer } from "../data/use-answer.js";
import { entityName, study } from "../state/plan.js";
import { focusedRow } from "../state/selection.js";
import { service } from "../state/service.js";
import { exactNumber } from "../words.js";
import type * as Why from "./service.js";

const MOST_SHOWN = 6;

async function find(query: string) {
  if (query === "") return null;
  const { rows, count } = await service<typeof Why>("why").findRows(query, MOST_SHOWN);
  return { rows, count, names: await Promise.all(rows.map(entityName)) };
}

/** Finds a place by its id or name. Enter takes the first that matches. */
export function Search() {
  const text = useSignal("");
  const query = text.value.trim();
  const { value: found, error, isStale } = useAnswer(() => find(query), [query, study.value]);

  function choose(row: number | undefined, form: HTMLFormElement) {
    if (row === undefined) return;
    focusedRow.value = row;
    text.value = "";
    form.querySelector("input")!.focus();
  }

  async function chooseFirst(form: HTMLFormElement) {
    const latest = isStale ? await find(query).catch(() => null) : found;
    choose(latest?.rows[0], form);
  }

  return (
    <form
      class="panel why-search"
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        void chooseFirst(event.currentTarget);
      }}
    >
      <input
        type="text"
        aria-label="Find a place by name or id"
        placeholder="Find a place by name or id"
        autocomplete="off"
        value={text.value}
        onInput={({ currentTarget }) => (text.value = currentTarget.value)}
      />
      {query !== "" && (
        <div aria-live="polite">
          {found?.rows.map((row, index) => (
            <button key={row} type="button" onClick={(e) => choose(row, e.currentTarget.form!)}>
              {found.names[index]}
            </button>
          ))}
          <p class="quiet">
            {error}
            {found?.count === 0 && "No place has that in its name or id. Try a part of it."}
            {found &&
              found.count > MOST_SHOWN &&
              `${exactNumber(found.count - MOST_SHOWN)} more match. Keep typing to narrow them.`}
          </p>
        </div>
      )}
    </form>
  );
}
