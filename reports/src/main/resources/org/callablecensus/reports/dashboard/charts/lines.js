// The layout of a trend: lines over time, and below them the size of the corpus.

import { isThin } from "../model/timeline.js";
import { dateLabels, sizeLabels } from "./labels.js";
import { AXIS_LINE, GRID_LINE, MUTED } from "./palette.js";

const SYMBOLS = ["circle", "triangle", "rect", "diamond", "roundRect"];
const RELEASES = [
  { day: "2019-10-14", version: "3.8", brought: "Protocol" },
  { day: "2021-10-04", version: "3.10", brought: "ParamSpec" },
  { day: "2023-10-02", version: "3.12", brought: "" },
];

export function lines(chart, width, { top, bottom, side }) {
  const sides = { left: side + 46, right: side + 36 };
  const span = { type: "time", min: chart.rows[0], max: chart.rows.at(-1) };
  const perThousand = chart.series[0].figures[0].perThousand;
  const shown = chart.series.filter(({ isHidden }) => !isHidden);
  const highest = Math.max(...shown.flatMap(({ figures }) => figures.map(({ value }) => value)));
  const [start, end] = [span.min, span.max].map(Date.parse);
  const x = (row) => ((Date.parse(chart.rows[row]) - start) / (end - start)) * (width - 82);
  return {
    grid: [
      { ...sides, top: top + 22, bottom: bottom + 72 },
      { ...sides, height: 16, bottom: bottom + 8 },
    ],
    xAxis: [
      { ...span, axisTick: { show: false }, axisLine: AXIS_LINE, axisLabel: { show: false } },
      { ...span, gridIndex: 1, show: false },
    ],
    yAxis: [
      {
        type: "value",
        // Left to itself, the axis of a share near 100% runs on to 120%.
        ...(!perThousand && highest > 0.8 ? { max: 1, interval: 0.25 } : { splitNumber: 4 }),
        splitLine: GRID_LINE,
        axisLabel: {
          color: MUTED,
          formatter: (value) => (perThousand ? `${value}` : `${+(value * 100).toFixed(2)}%`),
        },
      },
      {
        type: "value",
        gridIndex: 1,
        max: "dataMax",
        name: "Repos",
        nameLocation: "middle",
        nameRotate: 0,
        nameGap: 8,
        nameTextStyle: { color: MUTED, fontSize: 11, align: "right" },
        splitLine: { show: false },
        axisLabel: { show: false },
      },
    ],
    series: [
      ...chart.series.map((_, index) => line(chart, index, width)),
      ...chart.series.flatMap((_, index) => thinLine(chart, index, width)),
      releases(chart, width),
      panelSizes(chart, x),
      dates(chart, x),
    ],
  };
}

/** The line through the points that have enough rows. */
function line(chart, index, width) {
  const { name, colour, figures } = chart.series[index];
  return {
    type: "line",
    name,
    symbol: SYMBOLS[index],
    symbolSize: Math.max(3, Math.min(8, width / chart.rows.length / 2.5)),
    showAllSymbol: true,
    z: 4,
    itemStyle: { color: colour },
    data: figures.map((figure, row) => point(chart, row, isThin(figure) ? null : figure.value)),
  };
}

function point(chart, row, value) {
  return {
    value: [chart.rows[row], value],
    ...(chart.guesses[row] > 0 && { symbol: "emptyCircle", symbolSize: 9 }),
  };
}

/** The pale, dotted line through the points with very few rows, and on to their neighbours. */
function thinLine(chart, index, width) {
  const { colour, figures } = chart.series[index];
  if (!figures.some(isThin)) return [];
  const isDotted = (row) => figures.slice(Math.max(0, row - 1), row + 2).some(isThin);
  return {
    ...line(chart, index, width),
    z: 3,
    itemStyle: { color: colour, opacity: 0.4 },
    lineStyle: { type: "dotted", opacity: 0.6 },
    data: figures.map(({ value }, row) => point(chart, row, isDotted(row) ? value : null)),
  };
}

/** The dates of the points themselves, since a year's last day would stand under the next year. */
function dates({ rows }, x) {
  return {
    type: "line",
    silent: true,
    symbol: "rect",
    symbolSize: [1, 6],
    showAllSymbol: true,
    itemStyle: { color: "#98a2b0" },
    lineStyle: { width: 0 },
    z: 1,
    data: [...dateLabels(rows, x)].reverse().map(([row, formatter]) => ({
      value: [rows[row], 0],
      label: { show: true, position: "bottom", distance: 7, color: MUTED, formatter },
    })),
  };
}

function releases({ rows }, width) {
  const years = (Date.parse(rows.at(-1)) - Date.parse(rows[0])) / 3.156e10;
  // The releases are two years apart.
  const isRoomy = ((width - 82) * 2) / years > 88;
  return {
    type: "line",
    markLine: {
      silent: true,
      symbol: "none",
      lineStyle: { color: "#98a2b0", type: "dashed" },
      label: { color: MUTED, fontSize: 11, distance: 8, formatter: "{b}" },
      data: RELEASES.filter(({ day }) => rows[0] <= day && day <= rows.at(-1)).map((release) => ({
        xAxis: release.day,
        name: isRoomy ? `${release.version} ${release.brought}`.trim() : release.version,
      })),
    },
  };
}

/** Under the plot, the number of repositories in each point. */
function panelSizes({ rows, sizes }, x) {
  const labelled = sizeLabels(sizes, x);
  return {
    type: "line",
    xAxisIndex: 1,
    yAxisIndex: 1,
    silent: true,
    symbolSize: 0,
    showAllSymbol: true,
    lineStyle: { color: "#98a2b0", width: 1 },
    areaStyle: { color: "#e4e8ed", opacity: 1 },
    data: rows.map((day, row) => ({
      value: [day, sizes[row]],
      label: { show: labelled.has(row), distance: 4, color: MUTED, fontSize: 11 },
    })),
  };
}
