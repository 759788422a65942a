// The layout of a trend: lines over time, and below them the size of the corpus.

import { AXIS_LINE, GRID_LINE, MUTED } from "./palette.js";

const SYMBOLS = ["circle", "triangle", "rect"];
const RELEASES = [
  { day: "2019-10-14", version: "3.8", brought: "Protocol" },
  { day: "2021-10-04", version: "3.10", brought: "ParamSpec" },
  { day: "2023-10-02", version: "3.12", brought: "" },
];

export function lines(chart, width, top) {
  const sides = { left: 46, right: 16 };
  const span = { type: "time", min: chart.rows[0], max: chart.rows.at(-1) };
  const perThousand = chart.series[0].figures[0].perThousand;
  const highest = Math.max(...chart.series.flatMap(({ figures }) => figures.map((f) => f.value)));
  const years = (Date.parse(span.max) - Date.parse(span.min)) / 3.156e10;
  return {
    grid: [
      { ...sides, top: top + 22, bottom: 72 },
      { ...sides, height: 16, bottom: 8 },
    ],
    xAxis: [
      {
        ...span,
        splitNumber: Math.max(2, Math.floor(width / 90)),
        axisTick: { show: false },
        minInterval: years > 3 ? 3.156e10 : 8.64e7,
        axisLine: AXIS_LINE,
        axisLabel: {
          color: MUTED,
          hideOverlap: true,
          formatter: { year: "{yyyy}", month: years > 3 ? " " : "{MMM} {yyyy}", day: "{d} {MMM}" },
        },
      },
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
      ...backdrop(chart, width),
    ],
  };
}

function line(chart, index, width) {
  const { name, colour, figures } = chart.series[index];
  return {
    type: "line",
    name,
    symbol: SYMBOLS[index],
    symbolSize: Math.max(3, Math.min(8, width / chart.rows.length / 2.5)),
    showAllSymbol: true,
    itemStyle: { color: colour },
    data: figures.map(({ value }, row) => ({
      value: [chart.rows[row], value],
      ...(chart.guesses[row] > 0 && { symbol: "emptyCircle", symbolSize: 9 }),
    })),
  };
}

/** Python's releases, and under the plot the number of repositories in each point. */
function backdrop({ rows, sizes }, width) {
  const roomy = width > 480;
  const releases = {
    type: "line",
    markLine: {
      silent: true,
      symbol: "none",
      lineStyle: { color: "#98a2b0", type: "dashed" },
      label: { color: MUTED, fontSize: 11, distance: 8, formatter: "{b}" },
      data: RELEASES.filter(({ day }) => rows[0] <= day && day <= rows.at(-1)).map((release) => ({
        xAxis: release.day,
        name: roomy ? `${release.version} ${release.brought}`.trim() : release.version,
      })),
    },
  };
  const labelled = sizeLabels(rows, sizes, width);
  const panelSizes = {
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
  return [releases, panelSizes];
}

/** The points at which the number of repositories is written: where it changes, given room. */
function sizeLabels(rows, sizes, width) {
  const [start, end] = [rows[0], rows.at(-1)].map(Date.parse);
  const x = (row) => ((Date.parse(rows[row]) - start) / (end - start)) * width;
  const last = rows.length - 1;
  const chosen = [0];
  for (let row = 1; row < last; row++) {
    const previous = chosen.at(-1);
    const hasRoom = Math.min(x(row) - x(previous), x(last) - x(row)) > 28;
    if (hasRoom && sizes[row] !== sizes[previous]) chosen.push(row);
  }
  return new Set([...chosen, last]);
}
