// The layouts of bars: side by side, stacked to 100%, and as columns over time.

import { formatValue } from "../model/format.js";
import { AXIS_LINE, COLOURS, GRID_LINE, INK, MUTED } from "./palette.js";

const NOTHING = "None to count";

export function bars(chart, width, top) {
  const stacked = chart.kind === "stack";
  const longest = Math.max(...chart.rows.map((row) => row.length));
  const labelWidth = Math.min(longest * 7 + 6, width * 0.42);
  const right = stacked ? 4 : 52;
  const plotWidth = width - labelWidth - right;
  const label = (figure) => (stacked && figure.value * plotWidth < 42 ? "" : formatValue(figure));
  // A blank bar says nothing, so an empty population gets words, and an empty stack its 0%.
  const beside = (show, formatter) => ({
    value: 0,
    label: { show, position: "right", color: MUTED, formatter },
  });
  const datum = (index, row, { value }) => {
    if (value === null) return beside(!stacked || index === 0, NOTHING);
    const isBlank = stacked && chart.series.every(({ figures }) => figures[row].value === 0);
    return isBlank ? beside(index === 0, formatValue({ value })) : value;
  };
  return {
    grid: { top, bottom: 8, left: labelWidth + 10, right },
    xAxis: { type: "value", show: false, max: stacked ? 1 : "dataMax" },
    yAxis: {
      type: "category",
      inverse: true,
      data: chart.rows,
      axisTick: { show: false },
      axisLine: { show: !stacked, ...AXIS_LINE },
      axisLabel: { color: INK, interval: 0, width: labelWidth, overflow: "truncate" },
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

export function columns(chart, _width, top) {
  return {
    grid: { top: top + 12, bottom: 26, left: 46, right: 16 },
    xAxis: {
      type: "category",
      data: chart.rows,
      axisTick: { show: false },
      axisLine: AXIS_LINE,
      axisLabel: {
        color: MUTED,
        formatter: (day, row) => (chart.guesses[row] > 0 ? "≈" : "") + day.slice(0, 7),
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
