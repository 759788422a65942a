// ECharts options for a chart: { kind: "bars" | "stack" | "lines", rows, series }. Each series has a
// name, a colour and a figure for each row. For lines, rows are dates and `sizes` their panels' sizes.

/** From the palette of Okabe and Ito, which stays distinct under every common colour blindness. */
const COLOURS = {
  shorthand: "#0072b2",
  paramspec: "#e69f00",
  complex: "#cc79a7",
  loose: "#56b4e9",
  first: "#44546a",
  second: "#009e73",
};
const INK = "#1c2430";
const MUTED = "#586373";
const GRID_LINE = { lineStyle: { color: "#eceff3" } };
const SYMBOLS = ["circle", "triangle", "rect"];
const RELEASES = [
  { day: "2019-10-14", version: "3.8", brought: "Protocol" },
  { day: "2021-10-04", version: "3.10", brought: "ParamSpec" },
  { day: "2023-10-02", version: "3.12", brought: "" },
];

function legendHeight(chart) {
  return chart.series.length > 1 ? 30 : 6;
}

function chartHeight(chart) {
  if (chart.kind === "lines") return 290;
  const perRow = chart.kind === "stack" ? 30 : 8 + 16 * chart.series.length;
  return legendHeight(chart) + 12 + perRow * chart.rows.length;
}

/** `top` leaves room above the chart, for the title of a saved image. */
function chartOption(chart, width, top = 0) {
  const plotTop = top + legendHeight(chart);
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
    ...(chart.kind === "lines" ? lines(chart, width, plotTop) : bars(chart, width, plotTop)),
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
    ...chart.series.map(({ name, figures }) =>
      element("div", {}, `${name}: ${formatFigure(figures[row])}`),
    ),
  );
}

function bars(chart, width, top) {
  const stacked = chart.kind === "stack";
  const longest = Math.max(...chart.rows.map((row) => row.length));
  const labelWidth = Math.min(longest * 7 + 6, width * 0.42);
  const right = stacked ? 4 : 52;
  const plotWidth = width - labelWidth - right;
  const label = (figure) => (stacked && figure.value * plotWidth < 42 ? "" : formatValue(figure));
  return {
    grid: { top, bottom: 8, left: labelWidth + 10, right },
    xAxis: { type: "value", show: false, max: stacked ? 1 : "dataMax" },
    yAxis: {
      type: "category",
      inverse: true,
      data: chart.rows,
      axisTick: { show: false },
      axisLine: { show: !stacked, lineStyle: { color: "#c3cad4" } },
      axisLabel: { color: INK, interval: 0, width: labelWidth, overflow: "truncate" },
    },
    series: chart.series.map(({ name, colour, figures }) => ({
      type: "bar",
      name,
      stack: stacked ? "all" : undefined,
      barMaxWidth: stacked ? 40 : 20,
      barCategoryGap: "26%",
      barGap: "10%",
      itemStyle: { color: colour },
      data: figures.map(({ value }) => value),
      label: {
        show: true,
        position: stacked ? "inside" : "right",
        color: stacked && colour === COLOURS.shorthand ? "#fff" : INK,
        fontSize: 11.5,
        formatter: ({ dataIndex }) => label(figures[dataIndex]),
      },
    })),
  };
}

function lines(chart, width, top) {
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
        axisLine: { lineStyle: { color: "#c3cad4" } },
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
    data: figures.map(({ value }, row) => [chart.rows[row], value]),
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
