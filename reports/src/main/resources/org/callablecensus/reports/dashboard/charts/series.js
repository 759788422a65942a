// The ways in which charts arrange the catalogue's figures.

import { definitionOf, measureOf, partsOf, plain } from "../model/catalogue.js";
import { adoption } from "../model/figures.js";
import { isTrend, overTime, timeline } from "../model/timeline.js";
import { COLOURS } from "./palette.js";

/** The title and the note of a chart of one figure. */
export function described(key) {
  const { title, explanation } = definitionOf(key);
  return { title: plain(title), note: plain(explanation) };
}

/** A bar chart with a row for each word, and a series for each name in `measures`. A word may have a `colour`. */
export function bars(view, words, measures) {
  return {
    kind: "bars",
    rows: words.map(({ label }) => label),
    rowColours: words.map(({ colour }) => colour),
    series: Object.entries(measures).map(([name, measureFor], index) => ({
      name,
      colour: [COLOURS.first, COLOURS.second, COLOURS.loose][index],
      figures: words.map(({ id }) => view.figure(measureFor(id))),
    })),
  };
}

/** A bar chart of one figure, with a row for each of its parts. */
export function breakdown(view, key, words = partsOf(key)) {
  return { ...described(key), ...bars(view, words, { Share: (id) => measureOf(key, id) }) };
}

/** A bar chart that sets figures with the same parts side by side. */
export function comparison(view, keys, words = partsOf(keys[0])) {
  const measures = keys.map((key) => [described(key).title, (id) => measureOf(key, id)]);
  return bars(view, words, Object.fromEntries(measures));
}

/** A chart of stacked bars. Each row has a `label`, and each part an `id` and a `label`. */
export function stacks(rows, parts, figureOf, colours = COLOURS) {
  return {
    kind: "stack",
    rows: rows.map(({ label }) => label),
    series: parts.map(({ id, label }) => ({
      name: label,
      colour: colours[id],
      figures: rows.map((row) => figureOf(row, id)),
    })),
  };
}

/** A stacked bar for each of some figures with the same parts, under its own title or a label. */
export function stackedFigures(view, keys, labels = keys.map((key) => described(key).title)) {
  const rows = keys.map((key, index) => ({ key, label: labels[index] }));
  return stacks(rows, partsOf(keys[0]), ({ key }, part) => view.figure(measureOf(key, part)));
}

/**
 * Charts over time, or none if there is no trend. Each of a chart's `lines` is a name, a colour and
 * a measure. With `isAdoption`, a line is the share of the repositories that have any such row.
 */
export function trends(view, ...charts) {
  if (!isTrend(view)) return [];
  const line = timeline(view);
  return charts.map((chart) => {
    const figureOf = chart.isAdoption ? adoption : view.figure;
    const series = chart.lines.map(([name, colour, measure]) => ({
      name,
      colour,
      figures: line.panels.map((panel) => figureOf(measure, panel)),
    }));
    return overTime(view, line, { ...chart, kind: "lines", series });
  });
}
