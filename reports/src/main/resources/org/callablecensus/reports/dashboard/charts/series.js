// The two ways in which charts of the latest snapshots arrange their figures.

import { TERMS } from "../model/data.js";
import { COLOURS } from "./palette.js";

/** A series for each category, with a figure for each row. */
export function categorySeries(rows, figureOf, categories = TERMS.categories) {
  return categories.map(({ id, label }) => ({
    name: label,
    colour: COLOURS[id],
    figures: rows.map((row) => figureOf(row, id)),
  }));
}

/** A bar chart with a row for each term, and a series for each name in `measures`. */
export function breakdown(view, terms, measures) {
  return {
    kind: "bars",
    rows: terms.map(({ label }) => label),
    series: Object.entries(measures).map(([name, measureOf], index) => ({
      name,
      colour: index === 0 ? COLOURS.first : COLOURS.second,
      figures: terms.map(({ id }) => view.figure(measureOf(id))),
    })),
  };
}
