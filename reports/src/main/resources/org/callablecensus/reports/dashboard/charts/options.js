// ECharts options for a chart: { kind, rows, series }. Each series has a name, a colour and a figure
// for each row. Over time, rows are dates; `sizes` counts their repositories, and `guesses` those
// whose date is a guess.

import { element } from "../controls/dom.js";
import { formatCount, formatFigure, plural } from "../model/format.js";
import { bars, columns } from "./bars.js";
import { lines } from "./lines.js";
import { FONT, INK, widthOf } from "./palette.js";

const LAYOUTS = { bars, stack: bars, columns, lines };

/** Only a saved image has ECharts' own legend, which wraps. The page has that of legend.js. */
function legendHeight({ series }, width) {
  let [rows, used] = [1, 0];
  for (const { name } of series) {
    const length = widthOf(name) + 34;
    if (used > 0 && used + length > width) [rows, used] = [rows + 1, 0];
    used += length;
  }
  return 8 + 22 * rows;
}

export function chartHeight(chart) {
  if (chart.sizes) return 266;
  const perRow =
    chart.kind === "stack"
      ? chart.limit || chart.meanings
        ? 26
        : 34
      : 14 + 15 * chart.series.length;
  return 18 + perRow * chart.rows.length;
}

/** A saved image has a `frame`: margins for its title and caption. */
export function chartOption(chart, width, frame = {}) {
  const { top = 0, bottom = 0, side = 0, hasLegend = false } = frame;
  const margins = { top: top + (hasLegend ? legendHeight(chart, width) : 6), bottom, side };
  return {
    animation: false,
    useUTC: true,
    textStyle: { fontFamily: FONT },
    legend: {
      show: hasLegend,
      data: chart.series.map(({ name }) => name),
      selected: Object.fromEntries(chart.series.map(({ name, isHidden }) => [name, !isHidden])),
      top,
      left: side - 4,
      itemWidth: chart.kind === "lines" ? 18 : 12,
      itemHeight: 10,
      textStyle: { color: INK },
    },
    tooltip: {
      trigger: "axis",
      confine: true,
      axisPointer: { type: chart.kind === "lines" ? "line" : "none" },
      formatter: ([first]) =>
        tooltip(
          chart,
          chart.kind === "lines" ? chart.rows.indexOf(first.value[0]) : first.dataIndex,
        ),
    },
    ...LAYOUTS[chart.kind](chart, width - 2 * side, margins),
  };
}

/** An element, because ECharts would read a string as HTML. */
function tooltip(chart, row) {
  return element(
    "div",
    { style: `color: ${INK}; font-size: 13px; white-space: normal; overflow-wrap: anywhere` },
    element("strong", {}, chart.rows[row]),
    chart.meanings ? `: ${chart.meanings[row]}` : null,
    chart.sizes ? `, ${plural(chart.sizes[row], "repository", "repositories")}` : null,
    chart.guesses?.[row] > 0 ? `, ${formatCount(chart.guesses[row])} with a guessed date` : null,
    ...chart.series.map(({ name, figures }) =>
      element("div", {}, `${name}: ${formatFigure(figures[row])}`),
    ),
  );
}
