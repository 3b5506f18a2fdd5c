import { counted } from "@ism/core";
import { useSignal } from "@preact/signals";
import { selectedCount } from "../map/selecting.js";
import type { Plan } from "../state/plan.js";
import { draft, editScenario, project, undo } from "../state/project.js";
import { selection } from "../state/selection.js";
import { worker } from "./ask.js";
import type { Aim } from "./membership.js";

const HINT = "To select, drag in a plot, tick rows, click an area or Shift-drag on the map.";
const KEYS =
  "On the map, Enter selects all in view. In a plot, B starts a brush for the arrow keys.";

async function narrowFilter(name: string, selected: Uint8Array, aim: Aim): Promise<void> {
  const [before, list] = [project.value, draft.value?.interventions];
  const index = Array.isArray(list) ? list.findIndex((each) => each?.name === name) : -1;
  if (index < 0) throw new Error("Mend the mistake in the scenario file first.");
  const filter = await worker.narrow(String(list![index].filter ?? ""), selected, aim);
  if (project.value !== before) throw new Error("The scenario has just changed. Try again.");
  editScenario((document) => document.setIn(["interventions", index, "filter"], filter));
}

/** Keeps an intervention to the selection, or away from it, by adding to its filter. */
export function Targeting({ study: { interventions } }: Plan) {
  const chosen = useSignal("");
  const said = useSignal<{ text: string; failed: boolean; about: unknown[] } | null>(null);
  const selected = selection.value;
  if (!selected) {
    return (
      <p class="targeting quiet" title={KEYS}>
        {HINT}
      </p>
    );
  }
  const { name, label } = interventions.find((it) => it.name === chosen.value) ?? interventions[0];
  const places = counted(selectedCount.value, "place");

  async function act(aim: Aim) {
    const say = (text: string, failed: boolean) =>
      (said.value = { text, failed, about: [selected, project.value] });
    try {
      await narrowFilter(name, selected!, aim);
      const effect = aim === "only" ? "is now limited to" : "now leaves out";
      say(`${label} ${effect} ${places}. Its other conditions still apply.`, false);
    } catch (error) {
      say(`Nothing was changed. ${(error as Error).message}`, true);
    }
  }

  const { about, text, failed } = said.value ?? {};
  return (
    <div class="targeting">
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
      {about?.[0] === selected && about[1] === project.value && (
        <p role={failed ? "alert" : "status"}>
          {text}{" "}
          {!failed && (
            <button type="button" class="link" onClick={undo}>
              Take it back
            </button>
          )}
        </p>
      )}
    </div>
  );
}
