import { isDraft } from "../../data/arrange.js";
import { draft, editScenario } from "../../state/project.js";
import { STARTERS } from "../edits/catalogue.js";
import type { Starter } from "../edits/catalogue.js";
import { hasPlaceholder } from "../edits/placeholder.js";
import { addStarter } from "../edits/starters.js";
import { reveal } from "../state.js";
import { askColumns, columns } from "../vocabulary.js";

async function start(starter: Starter): Promise<void> {
  const data = await askColumns().catch(() => columns.value);
  const isUntouched = isDraft();
  let name = "";
  editScenario((document) => (name = addStarter(document, starter, data, { isUntouched })));
  reveal("interventions", name);
}

const Buttons = () =>
  STARTERS.map((starter) => (
    <button key={starter.name} type="button" onClick={() => void start(starter)}>
      {starter.title}
    </button>
  ));

/** The starting points, once the plan has an intervention of the user's own. */
export function Starters() {
  if (hasPlaceholder(draft.value)) return null;
  return (
    <span class="starters" role="group" aria-label="Starting points">
      <span class="quiet">Or start from one with assumed costs and savings:</span>
      <Buttons />
    </span>
  );
}

/** The starting points, as the first thing to do with a first draft. */
export function FirstChoice() {
  if (!hasPlaceholder(draft.value)) return null;
  return (
    <section class="callout" aria-label="Starting points">
      <h2>What could be done?</h2>
      <p>Choose one. It is fitted to your columns, and takes the place of the made-up Upgrade.</p>
      <span class="starters">
        <Buttons />
      </span>
      <button type="button" class="link" onClick={() => reveal("interventions", "upgrade")}>
        Something else: edit Upgrade
      </button>
    </section>
  );
}
