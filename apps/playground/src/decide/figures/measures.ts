import type { Measure } from "../../engine/protocol.js";
import { chosenMeasure } from "../../state/view.js";

/** The measure that is chosen for the map and the charts, if this result has it. */
export const measureAmong = <Own extends Measure>({
  measures,
}: {
  measures: readonly Own[];
}): Own => measures.find(({ id }) => id === chosenMeasure.value) ?? measures[0];
