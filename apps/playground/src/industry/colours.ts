import { HYDROGEN } from "@ism/diffusion";
import type { Process } from "@ism/diffusion";
import { categoryColour } from "@ism/glyphmap";

// Hydrogen is cool and all else is warm, so that the change shows without the key.
const COOL = ["#0072b2", "#009e73", "#56b4e9", "#8a7bdb"];
const WARM = ["#d55e00", "#e69f00", "#cc79a7", "#85705f", "#d4c53a"];

/** Hands out colours from the last product back, which gives steel the strongest. */
export function processColours(processes: readonly Process[]): Map<number, string> {
  const ordered = processes.toSorted((a, b) => b.product.id - a.product.id);
  const paint = (usesHydrogen: boolean, colours: readonly string[]) =>
    ordered
      .filter((process) => process.usesHydrogen === usesHydrogen)
      .map(({ id }, index) => [id, colours[index % colours.length]] as const);
  return new Map([...paint(true, COOL), ...paint(false, WARM)]);
}

const CARRIERS: Readonly<Record<number, string>> = {
  1: "#e3cf4a",
  3: "#6d6a68",
  4: "#e69f00",
  11: "#b3aca4",
  14: "#cc79a7",
  [HYDROGEN]: COOL[0],
};

export const carrierColour = (id: number): string => CARRIERS[id] ?? categoryColour(id);
