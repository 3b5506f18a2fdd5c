import { arrayAdapter, Intervention } from "../../src/index.js";

/** A one-year intervention in which every eligible row has an event, unless told otherwise. */
export const intervention = (rows, options = {}, name = "Test") =>
  new Intervention(name, {
    facet: arrayAdapter(rows),
    startYear: 2026,
    endYear: 2026,
    transform: () => ({ done: true }),
    ...options,
  });

/** The ids of a run's events, by step. */
export const chosen = ({ metrics }) =>
  Object.fromEntries(
    Object.entries(metrics).map(([step, events]) => [step, events.map((event) => event.entity)]),
  );

export const allRows = (facet) =>
  Array.from({ length: facet.getRowCount() }, (_, i) => facet.getRow(i));
