// What the three categories can be shares of: the two headlines, as in Headline.java, and the four
// populations of categories.sql.

import { TERMS } from "./data.js";
import { share, together } from "./figures.js";
import { total } from "./panels.js";

export const NO_EVIDENCE = "no_evidence";

const HEADLINE_TABLES = { byRepository: "repository_headlines", overTime: "headline_trend" };

function byUse(id, label, subject = id) {
  const measure = (category) => share(`categories/${id}`, category);
  const reportTables = {
    byRepository: /annotations|calls/.test(id) ? `repository_${id}` : "categories",
    overTime: id === "annotations" ? "trend" : "categories",
  };
  return { id, label, subject, unit: id, categories: TERMS.categories, measure, reportTables };
}

export const WRITTEN = {
  id: "written",
  label: "As written",
  subject: "Callables and callback protocols, as written",
  reportTables: HEADLINE_TABLES,
  unit: "types",
  categories: TERMS.categories,
  measure: (category) =>
    together([share("categories/annotations", category), share("categories/protocols", category)]),
};

/** Its measure is the least share: that if no type without evidence is of the category. */
export const NEEDED = {
  id: "needed",
  label: "As needed",
  subject: "the types of declared callbacks, as needed",
  reportTables: HEADLINE_TABLES,
  unit: "types",
  categories: TERMS.needs,
  measure: (category) => share("needed_types/declared", category),
};

const CALLS = byUse("calls", "Calls");

export const POPULATIONS = [
  WRITTEN,
  NEEDED,
  byUse("annotations", "Annotations"),
  byUse("protocols", "Protocols"),
  byUse("callbacks", "Callbacks, by use", "callbacks, counted by use"),
  CALLS,
];

export function rowsIn(population, panel) {
  return total(panel, ...population.measure("all").of);
}

/** The greatest share: that if all types without evidence are of the category. */
export function atMost(population, category) {
  const { keys, of } = population.measure(category);
  const open = population.categories === TERMS.needs ? population.measure(NO_EVIDENCE).keys : [];
  return { keys: [...keys, ...open], of };
}

/** Untyped code has no types to count, so its calls and its unannotated callbacks stand in. */
export function headlinesOf(panel) {
  if (rowsIn(WRITTEN, panel) > 0 || rowsIn(CALLS, panel) === 0) return [WRITTEN, NEEDED];
  const measure = (category) => share("needed_types/unannotated", category);
  return [
    { ...CALLS, label: "As called" },
    rowsIn(NEEDED, panel) > 0 ? NEEDED : { ...NEEDED, id: "unannotated", measure },
  ];
}

/** The population of the charts that let the reader choose one. */
export function chosenPopulation({ state, latest }) {
  const id = state.population || headlinesOf(latest)[0].id;
  return POPULATIONS.find((population) => population.id === id);
}
