// ECharts options for a chart: { kind, rows, series }. Each series has a name, a colour and a figure
// for each row. Over time, rows are dates; `sizes` counts their repositories, and `guesses` those
// whose date is a guess.

import { element } from "../controls/dom.js";
import { formatCount, formatFigure, plural } from "../model/format.js";
import { bars, columns } from "./bars.js";
import { lines } from "./lines.js";
import { INK } from "./palette.js";

const LAYOUTS = { bars, stack: bars, columns, lines };

/** A legend wraps where the chart is narrow. */
function legendHeight({ series }, width) {
  const length = series.reduce((sum, { name }) => sum + name.length * 6.6 + 27, 0);
  return series.length > 1 ? 8 + 22 * Math.ceil(length / width) : 6;
}

export function chartHeight(chart, width) {
  if (chart.sizes) return 290;
  const perRow = chart.kind === "stack" ? 30 : 8 + 16 * chart.series.length;
  return legendHeight(chart, width) + 12 + perRow * chart.rows.length;
}

/** `top` leaves room above the chart, for the title of a saved image. */
export function chartOption(chart, width, top = 0) {
  const plotTop = top + legendHeight(chart, width);
  return {
    animation: false,
    useUTC: true,
    textStyle: { fontFamily: "system-ui, Helvetica, Arial, sans-serif" },
    legend: {
      show: chart.series.length > 1,
      data: chart.series.map(({ name }) => name),
      top,
      left: top ? 12 : -4,
      itemWidth: chart.kind === "lines" ? 18 : 12,
      itemHeight: 10,
      textStyle: { color: INK },
    },
    tooltip: {
      trigger: "axis",
      confine: true,
      axisPointer: { type: chart.kind === "lines" ? "line" : "none" },
      formatter: ([first]) => tooltip(chart, first.dataIndex),
    },
    ...LAYOUTS[chart.kind](chart, width, plotTop),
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
