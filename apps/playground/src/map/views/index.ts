import { computed, signal } from "@preact/signals";
import { study } from "../../state/plan.js";
import { chosenView, morphFactor } from "../../state/view.js";
import { limitView } from "../limits/view.js";
import { areaGlyphsView } from "./area-glyphs.js";
import { areasView } from "./areas.js";
import { gridGlyphsView } from "./grid-glyphs.js";
import { pointsView } from "./points.js";
import type { MapView } from "./view.js";

/** The first that suits a scenario is its default. */
const views: readonly MapView[] = [areasView, pointsView, areaGlyphsView, gridGlyphsView];

/** The views of a result that Decide has open. They take the place of the plan's. */
export const decisionViews = signal<readonly MapView[]>([]);
export const deciding = computed(() => decisionViews.value.length > 0);
const chosenDecisionView = signal<string | null>(null);

/** Each set keeps its own choice, so that a look at Decide leaves the plan's map as it was. */
const chosen = () => (deciding.value ? chosenDecisionView : chosenView);
export const chooseView = (id: string): void => void (chosen().value = id);

export const suitableViews = computed(() => {
  if (deciding.value) return decisionViews.value;
  const all = limitView.value ? [...views, limitView.value] : views;
  return all.filter((view) => study.value !== null && view.suits(study.value));
});

export const activeView = computed<MapView | undefined>(
  () => suitableViews.value.find(({ id }) => id === chosen().value) ?? suitableViews.value[0],
);

/** Whether the areas have left their true places. */
export const morphed = computed(() => activeView.value?.morphs === true && morphFactor.value > 0);
