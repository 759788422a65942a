// The ways in which charts arrange their figures.

import { TERMS } from "../model/data.js";
import { adoption } from "../model/figures.js";
import { isTrend, overTime, timeline } from "../model/timeline.js";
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

/**
 * Charts over time, or none if there is no trend. Each of a chart's `lines` is a name, a colour and a
 * measure. One that divides by nothing is the share of the repositories that have any row.
 */
export function trends(view, ...charts) {
  if (!isTrend(view)) return [];
  const line = timeline(view);
  const figure = (measure) => (panel) =>
    measure.of ? view.figure(measure, panel) : adoption(measure.keys, panel);
  return charts.map((chart) => {
    const series = chart.lines.map(([name, colour, measure]) => ({
      name,
      colour,
      figures: line.panels.map(figure(measure)),
    }));
    return overTime(view, line, { ...chart, kind: "lines", series });
  });
}
