import { counted } from "@ism/core";
import { batch, useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { addJoin } from "../data/sources.js";
import { selectedCount } from "../map/selecting.js";
import { put } from "../state/nodes.js";
import type { Plan } from "../state/plan.js";
import { draft, editScenario, project, setProject, undo } from "../state/project.js";
import { selection } from "../state/selection.js";
import { worker } from "./ask.js";
import type { Aim } from "./membership.js";

const HINT = "To select, drag in a plot, tick rows, click an area or Shift-drag on the map.";
const KEYS =
  "On the map, Enter selects all in view. In a plot, B starts a brush for the arrow keys.";

type Plotted = readonly (readonly string[])[];

/** Changes the filter, and says how the selection was written down if that is not plain. */
async function narrowFilter(name: string, selected: Uint8Array, aim: Aim, plotted: Plotted) {
  const [before, all] = [project.value!, draft.value?.interventions];
  const index = Array.isArray(all) ? all.findIndex((each) => each?.name === name) : -1;
  if (index < 0) throw new Error("Mend the mistake in the scenario file first.");
  const old = String(all![index].filter ?? "");
  const { filter, condition, list } = await worker.narrow(old, selected, aim, plotted);
  if (project.value !== before) throw new Error("The scenario has just changed. Try again.");
  // Under one name, so that the file and the rule are undone together.
  const control = `selection ${performance.now()}`;
  batch(() => {
    if (list) {
      const files = new Map(before.files).set(list.join.file, list.content);
      setProject({ name: before.name, text: before.text, files }, control);
    }
    editScenario((document) => {
      if (list) addJoin(document, list.join);
      put(document, ["interventions", index, "filter"], filter);
    }, control);
  });
  if (list) return `, listed in ${list.join.file}, which is saved with the project`;
  return condition ? `, by the rule ${condition.replaceAll("`", "")}` : "";
}

/** Keeps an intervention to the selection, or away from it, by adding to its filter. */
export function Targeting({ plan, plotted }: { plan: Plan; plotted: Plotted }) {
  const { interventions } = plan.study;
  const chosen = useSignal("");
  const isBusy = useSignal(false);
  const said = useSignal<{ text: string; failed: boolean; about: unknown[] } | null>(null);
  const selected = selection.value;
  const { about, text, failed } = said.value ?? {};
  // A new file clears the selection, and what was said of it still holds.
  const isSaid = about?.[1] === project.value && (about[0] === selected || !selected);
  const isDone = isSaid && !failed;
  const dismiss = useRef<HTMLButtonElement>(null);
  // It takes the place of the button that was pressed.
  useEffect(() => dismiss.current?.focus({ preventScroll: true }), [isDone]);
  if (isDone) {
    return (
      <div class="targeting targeted">
        <p id="targeted" role="status">
          {text}
        </p>
        <button type="button" onClick={undo}>
          Take it back
        </button>
        <button
          type="button"
          ref={dismiss}
          aria-describedby="targeted"
          onClick={() => (said.value = null)}
        >
          OK
        </button>
      </div>
    );
  }
  if (!selected) {
    return (
      <p class="targeting quiet" title={KEYS}>
        {HINT}
      </p>
    );
  }
  const places = counted(selectedCount.value, "place");
  if (interventions.length === 0)
    return <p class="targeting quiet">To target these {places}, add an intervention in Rules.</p>;
  const { name, label } = interventions.find((it) => it.name === chosen.value) ?? interventions[0];

  async function act(aim: Aim) {
    if (isBusy.value) return;
    const say = (words: string, isFault: boolean) =>
      (said.value = { text: words, failed: isFault, about: [selected, project.value] });
    isBusy.value = true;
    try {
      const how = await narrowFilter(name, selected!, aim, plotted);
      const effect = aim === "only" ? "is now limited to" : "now leaves out";
      say(`${label} ${effect} ${places}${how}. Its other conditions still apply.`, false);
    } catch (error) {
      say(`Nothing was changed. ${(error as Error).message}`, true);
    }
    isBusy.value = false;
  }

  return (
    <div class="targeting" aria-busy={isBusy.value}>
      <strong>{places}</strong>
      <select
        aria-label="Intervention to change"
        value={name}
        onChange={({ currentTarget }) => (chosen.value = currentTarget.value)}
      >
        {interventions.map((each) => (
          <option key={each.name} value={each.name}>
            {each.label}
          </option>
        ))}
      </select>
      <button type="button" onClick={() => void act("only")}>
        Target only these
      </button>
      <button type="button" onClick={() => void act("except")}>
        Leave these out
      </button>
      {isSaid && <p role="alert">{text}</p>}
    </div>
  );
}
