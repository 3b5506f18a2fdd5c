import { Menu as Examples } from "../examples/Menu.js";
import { OpenButton } from "../files/OpenButton.js";
import { Brand } from "../industry/Brand.js";
import { Menu as Save } from "../keep/Menu.js";
import { progress } from "../state/plan.js";
import { History } from "../workbench/History.js";
import { exploring } from "../workbench/layout.js";

export function Header() {
  return (
    <header>
      <Brand page="Scenarios" />
      <span class="quiet tagline">Nothing that you open leaves your browser.</span>
      <History />
      <button
        type="button"
        aria-pressed={exploring.value}
        onClick={() => (exploring.value = !exploring.value)}
      >
        Plots and table
      </button>
      <Examples />
      <Save />
      <OpenButton>Open files</OpenButton>
      {progress.value !== null && <div class="busy" />}
    </header>
  );
}
