// The charts that are drawn on the page, and what a click on one does.

import { showExamples } from "../controls/examples.js";
import { readState } from "../model/state.js";
import { legendEntry } from "./legend.js";
import { chartHeight, chartOption } from "./options.js";

const CLICK_RADIUS = 16;

/** Each has a `node` and a `chart`, and an ECharts `instance` once it has been drawn. */
const plots = [];

/** A chart as it is drawn: without the rows past its `limit`, and knowing what is hidden. */
export function drawn(chart) {
  const first = (list) => list.slice(0, chart.limit);
  const { hide } = readState();
  const series = chart.series.map((one) => ({
    ...one,
    figures: first(one.figures),
    isHidden: hide.includes(legendEntry(chart, one.name)),
  }));
  const rows = first(chart.rows);
  const cut = ` The chart shows the first ${rows.length} of ${chart.rows.length}.`;
  const note = chart.note + (rows.length < chart.rows.length ? cut : "") + (chart.drawnNote ?? "");
  return { ...chart, rows, series, note };
}

export function addPlot(node, chart) {
  node.style.height = `${chartHeight(drawn(chart))}px`;
  plots.push({ node, chart });
}

export function disposePlots() {
  for (const { instance } of plots.splice(0)) instance?.dispose();
}

/** Draws the plots that are new or have a new width. A folded plot waits until it is unfolded. */
export function drawPlots() {
  const due = plots
    .filter(({ node }) => !node.closest("details:not([open])"))
    .map((plot) => ({ plot, width: plot.node.clientWidth }))
    .filter(({ plot, width }) => width > 0 && width !== plot.instance?.getWidth());
  for (const { plot, width } of due) {
    if (plot.instance) plot.instance.resize();
    else mount(plot);
    plot.instance.setOption(chartOption(drawn(plot.chart), width), { notMerge: true });
  }
}

function mount(plot) {
  const instance = echarts.init(plot.node, null, { renderer: "svg" });
  plot.instance = instance;
  if (plot.chart.kind === "lines") {
    instance.getZr().on("click", (click) => drillNear(plot, click));
  } else {
    instance.on("click", ({ seriesIndex, dataIndex }) => drill(plot.chart, seriesIndex, dataIndex));
  }
}

/** Opens the dialog with the rows behind one figure of a chart. */
export function drill(chart, seriesIndex, row) {
  const { name, figures } = chart.series[seriesIndex];
  const { instance } = plots.find((plot) => plot.chart === chart);
  instance?.dispatchAction({ type: "hideTip" });
  showExamples(`${chart.title}: ${chart.rows[row]}, ${name}`, figures[row]);
}

/** A point of a line is too small to hit with a finger, so a click near it counts. */
function drillNear({ instance, chart }, { offsetX, offsetY }) {
  let nearest = { distance: CLICK_RADIUS };
  drawn(chart).series.forEach(({ figures, isHidden }, seriesIndex) => {
    figures.forEach(({ value }, row) => {
      if (value === null || isHidden) return;
      const [x, y] = instance.convertToPixel({ seriesIndex }, [chart.rows[row], value]);
      const distance = Math.hypot(x - offsetX, y - offsetY);
      if (distance < nearest.distance) nearest = { distance, seriesIndex, row };
    });
  });
  if ("row" in nearest) drill(chart, nearest.seriesIndex, nearest.row);
}
