import { computed } from "@preact/signals";
import { study } from "../../state/plan.js";
import { chosenView, morphFactor } from "../../state/view.js";
import { areaGlyphsView } from "./area-glyphs.js";
import { areasView } from "./areas.js";
import { gridGlyphsView } from "./grid-glyphs.js";
import { pointsView } from "./points.js";
import { potViews } from "./pots.js";
import type { MapView } from "./view.js";

/** The first that suits a scenario is its default. */
const views: readonly MapView[] = [areasView, pointsView, areaGlyphsView, gridGlyphsView];

export const suitableViews = computed(() =>
  [...views, ...potViews.value].filter((view) => study.value !== null && view.suits(study.value)),
);

export const activeView = computed<MapView | undefined>(
  () => suitableViews.value.find(({ id }) => id === chosenView.value) ?? suitableViews.value[0],
);

/** Whether the areas have left their true places. */
export const morphed = computed(() => activeView.value?.morphs === true && morphFactor.value > 0);
