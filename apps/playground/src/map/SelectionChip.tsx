import { study } from "../state/plan.js";
import { exactNumber } from "../words.js";
import { select, selectedCount } from "./selecting.js";

/** How many are selected, with a way out that does not need the drawer. */
export function SelectionChip() {
  if (selectedCount.value === 0) return null;
  return (
    <p class="card selection-chip">
      <span aria-live="polite">
        {exactNumber(selectedCount.value)} of {exactNumber(study.value!.entityCount)} selected
      </span>
      <button type="button" class="link" aria-label="Clear selection" onClick={() => select(null)}>
        Clear
      </button>
    </p>
  );
}
