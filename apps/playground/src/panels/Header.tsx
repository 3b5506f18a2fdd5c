import type { ComponentType } from "preact";
import { OpenButton } from "../files/OpenButton.js";
import { Brand } from "../industry/Brand.js";
import { progress } from "../state/plan.js";
import { hasPanel } from "../workbench/Feature.js";
import { History } from "../workbench/History.js";
import { exploring } from "../workbench/layout.js";

const menus = import.meta.glob<ComponentType>("../*/Menu.tsx", { eager: true, import: "Menu" });

export function Header() {
  return (
    <header>
      <Brand page="Scenarios" />
      <span class="quiet tagline">Nothing that you open leaves your browser.</span>
      <History />
      {hasPanel("explore") && (
        <button
          type="button"
          aria-pressed={exploring.value}
          onClick={() => (exploring.value = !exploring.value)}
        >
          Plots and table
        </button>
      )}
      {Object.entries(menus).map(([path, Menu]) => (
        <Menu key={path} />
      ))}
      <OpenButton>Open files</OpenButton>
      {progress.value !== null && <div class="busy" />}
    </header>
  );
}
