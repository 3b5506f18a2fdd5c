import { OpenButton } from "../files/OpenButton.js";
import { Brand } from "../industry/Brand.js";
import { activity, openExample, plan } from "../state/project.js";

export function Header() {
  return (
    <header>
      <Brand page="Scenarios" />
      <span class="quiet tagline">Who gets what, when, and why the others did not</span>
      <span class="quiet privacy">
        Drop a scenario and its data here. Nothing leaves your browser.
      </span>
      {plan.value?.isExample === false && (
        <button type="button" onClick={() => void openExample()}>
          Example
        </button>
      )}
      <OpenButton>Open files</OpenButton>
      {activity.value !== null && <div class="busy" />}
    </header>
  );
}
