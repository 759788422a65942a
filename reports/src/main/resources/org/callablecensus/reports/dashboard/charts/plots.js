// The charts that are drawn on the page, and what a click on one does.

import { showExamples } from "../controls/examples.js";
import { chartHeight, chartOption } from "./options.js";

const CLICK_RADIUS = 16;

const mounted = [];

/** By the id of a chart, the names of the series that its legend has switched off. */
const hiddenSeries = new Map();

/** A chart as it is drawn: without the rows past its `limit`, and knowing what is hidden. */
export function drawn(chart) {
  const first = (list) => list.slice(0, chart.limit);
  const hidden = hiddenSeries.get(chart.id) ?? [];
  const series = chart.series.map((one) => ({
    ...one,
    figures: first(one.figures),
    isHidden: hidden.includes(one.name),
  }));
  return { ...chart, rows: first(chart.rows), series };
}

export function disposePlots() {
  for (const { instance } of mounted.splice(0)) instance.dispose();
}

export function fitPlot(node, chart) {
  node.style.height = `${chartHeight(drawn(chart), node.clientWidth)}px`;
}

function draw({ instance, chart }) {
  instance.setOption(chartOption(drawn(chart), instance.getWidth()), { notMerge: true });
}

export function resizePlots() {
  for (const { instance, chart } of mounted) fitPlot(instance.getDom(), chart);
  for (const plot of mounted) {
    plot.instance.resize();
    draw(plot);
  }
}

export function mountPlot(node, chart) {
  const instance = echarts.init(node, null, { renderer: "svg" });
  const plot = { instance, chart };
  mounted.push(plot);
  draw(plot);
  instance.on("legendselectchanged", ({ selected }) => {
    hiddenSeries.set(
      chart.id,
      Object.keys(selected).filter((name) => !selected[name]),
    );
    draw(plot);
  });
  if (chart.kind === "lines") {
    instance.getZr().on("click", (click) => drillNear(plot, click));
  } else {
    instance.on("click", ({ seriesIndex, dataIndex }) => drill(chart, seriesIndex, dataIndex));
  }
}

export function drill(chart, seriesIndex, row) {
  const { name, figures } = chart.series[seriesIndex];
  for (const { instance } of mounted) instance.dispatchAction({ type: "hideTip" });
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
