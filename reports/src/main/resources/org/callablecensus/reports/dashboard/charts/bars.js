// The layouts of bars: side by side, stacked to 100%, and as columns over time.

import { formatValue } from "../model/format.js";
import { dateLabels } from "./labels.js";
import { AXIS_LINE, COLOURS, GRID_LINE, INK, MUTED, widthOf } from "./palette.js";

export function bars(chart, width, { top, bottom, side }) {
  const stacked = chart.kind === "stack";
  const names = chart.rows.map((name, row) =>
    chart.meanings ? `${name}: ${chart.meanings[row]}` : name,
  );
  const labelWidth = Math.min(Math.max(...names.map(widthOf)) + 4, width * (stacked ? 0.48 : 0.6));
  // A name from the corpus may be of any length, and the page's own words take two lines at most.
  const overflow = chart.limit || chart.meanings ? "truncate" : "break";
  const right = stacked ? 4 : 52;
  const plotWidth = width - labelWidth - right;
  const label = (figure) => (stacked && figure.value * plotWidth < 42 ? "" : formatValue(figure));
  // A blank bar says nothing, so an empty population gets words, and an empty stack its 0%.
  const beside = (show, formatter) => ({
    value: 0,
    label: { show, position: "right", color: MUTED, formatter },
  });
  const datum = (index, row, { value, isUncounted }) => {
    const words = isUncounted ? "Not counted" : "None to count";
    if (value === null) return beside(!stacked || index === 0, words);
    const isBlank = stacked && chart.series.every(({ figures }) => figures[row].value === 0);
    if (isBlank) return beside(index === 0, formatValue({ value }));
    return chart.rowColours?.[row] ? { value, itemStyle: { color: chart.rowColours[row] } } : value;
  };
  return {
    grid: { top, bottom: bottom + 8, left: side + labelWidth + 10, right: side + right },
    xAxis: { type: "value", show: false, max: stacked ? 1 : "dataMax" },
    yAxis: {
      type: "category",
      inverse: true,
      data: names,
      axisTick: { show: false },
      axisLine: { show: !stacked, ...AXIS_LINE },
      axisLabel: { color: INK, interval: 0, width: labelWidth, overflow, lineHeight: 13 },
    },
    series: chart.series.map(({ name, colour, figures }, index) => ({
      type: "bar",
      name,
      stack: stacked ? "all" : undefined,
      barMaxWidth: stacked ? 40 : 20,
      barCategoryGap: "26%",
      barGap: "10%",
      itemStyle: { color: colour },
      data: figures.map((figure, row) => datum(index, row, figure)),
      label: {
        show: true,
        position: stacked ? "inside" : "right",
        color: stacked && [COLOURS.shorthand, COLOURS.first].includes(colour) ? "#fff" : INK,
        fontSize: 11.5,
        formatter: ({ dataIndex }) => label(figures[dataIndex]),
      },
    })),
  };
}

export function columns(chart, width, { top, bottom, side }) {
  const step = (width - 74) / chart.rows.length;
  const labels = dateLabels(chart.rows, (row) => row * step);
  return {
    grid: { top: top + 12, bottom: bottom + 26, left: side + 46, right: side + 28 },
    xAxis: {
      type: "category",
      data: chart.rows,
      axisTick: { show: false },
      axisLine: AXIS_LINE,
      axisLabel: {
        color: MUTED,
        interval: (row) => labels.has(row),
        formatter: (day) => {
          const row = chart.rows.indexOf(day);
          return (chart.guesses[row] > 0 ? "≈" : "") + labels.get(row);
        },
      },
    },
    yAxis: { type: "value", minInterval: 1, splitLine: GRID_LINE, axisLabel: { color: MUTED } },
    series: chart.series.map(({ name, colour, figures }) => ({
      type: "bar",
      name,
      stack: "all",
      barMaxWidth: 48,
      itemStyle: { color: colour },
      data: figures.map(({ value }) => value),
    })),
  };
}
