import { Menu as Examples } from "../examples/Menu.js";
import { OpenButton } from "../files/OpenButton.js";
import { PageHeader } from "../header/PageHeader.js";
import { Menu as Save } from "../keep/Menu.js";
import { progress } from "../state/plan.js";
import { History } from "../workbench/History.js";
import { exploring } from "../workbench/layout.js";

export function Header() {
  return (
    <PageHeader
      page="Scenarios"
      tagline="Nothing that you open leaves your browser."
      busy={progress.value !== null}
    >
      <History />
      <button
        type="button"
        aria-label="Plots and table"
        aria-pressed={exploring.value}
        onClick={() => (exploring.value = !exploring.value)}
      >
        Plots<span class="wordy"> and table</span>
      </button>
      <Examples />
      <Save />
      <OpenButton>Open files</OpenButton>
    </PageHeader>
  );
}
