// What the categories can be shares of: the two columns of the opening table, and the counts by use.

import { definitionOf, measureOf, partsOf, plain } from "./catalogue.js";
import { total } from "./panels.js";

const OPENING_TABLES = { byRepository: "repository_headlines", overTime: "headline_trend" };

/** `reportTables` has the keys of the report's tables with the same figures. */
function population(id, reportTables) {
  const { title, explanation, unit } = definitionOf(id);
  const measure = (category) => measureOf(id, category);
  const categories = partsOf(id);
  return { id, label: title, note: plain(explanation), unit, categories, measure, reportTables };
}

export const WRITTEN = population("written", OPENING_TABLES);
export const NEEDED = population("needed", OPENING_TABLES);
const CALLS = population("calls", { byRepository: "repository_calls", overTime: "categories" });

export const BY_USE = [
  population("annotations", { byRepository: "repository_annotations", overTime: "trend" }),
  population("protocols", { byRepository: "categories", overTime: "categories" }),
  population("callbacks", { byRepository: "categories", overTime: "categories" }),
  CALLS,
];

export const POPULATIONS = [WRITTEN, NEEDED, ...BY_USE];

export function rowsIn({ measure }, panel) {
  return total(panel, ...measure("").of);
}

/** Untyped code has no types to count, so its calls and its unannotated callbacks stand in. */
export function openingColumns(panel) {
  if (rowsIn(WRITTEN, panel) > 0 || rowsIn(CALLS, panel) === 0) return [WRITTEN, NEEDED];
  const unannotated = { ...population("needed_unannotated", OPENING_TABLES), label: NEEDED.label };
  return [{ ...CALLS, label: "As called" }, rowsIn(NEEDED, panel) > 0 ? NEEDED : unannotated];
}

/** The population of the charts that let the reader choose one. */
export function chosenPopulation({ state, latest }) {
  const id = state.population || openingColumns(latest)[0].id;
  return POPULATIONS.find((one) => one.id === id);
}
