// A card shows one chart with its table, and saves it as an image.

import { button, byId, element, note } from "../controls/dom.js";
import { showExamples } from "../controls/examples.js";
import { formatCount, formatFigure } from "../model/format.js";
import { save } from "./images.js";
import { chartHeight, chartOption } from "./options.js";

const CLICK_RADIUS = 16;

/** The charts on the page, and the ids of the cards whose tables are open. */
const mounted = [];
const openTables = new Set();

export function disposeCharts() {
  for (const { instance } of mounted.splice(0)) instance.dispose();
}

function fit(plot, chart) {
  plot.style.height = `${chartHeight(chart, plot.clientWidth)}px`;
}

export function resizeCharts() {
  for (const { instance, chart } of mounted) fit(instance.getDom(), chart);
  for (const { instance, chart } of mounted) {
    instance.resize();
    instance.setOption(chartOption(chart, instance.getWidth()));
  }
}

/** Charts are drawn once all cards stand in the grid, because they need to know their size. */
export function showCards(container, charts) {
  container.replaceChildren(...charts.map(card));
  const plotOf = (chart) => byId(chart.id).querySelector(".chart");
  for (const chart of charts.filter(hasData)) fit(plotOf(chart), drawn(chart));
  for (const chart of charts.filter(hasData)) {
    const instance = echarts.init(plotOf(chart), null, { renderer: "svg" });
    instance.setOption(chartOption(drawn(chart), instance.getWidth()));
    if (chart.kind === "lines") {
      instance.getZr().on("click", (click) => drillNear(chart, instance, click));
    } else {
      instance.on("click", ({ seriesIndex, dataIndex }) => drill(chart, seriesIndex, dataIndex));
    }
    mounted.push({ instance, chart: drawn(chart) });
  }
}

function hasData(chart) {
  return chart.series.some(({ figures }) => figures.some(({ value }) => value !== null));
}

/** A chart may draw only its first `limit` rows. Its table has them all. */
function drawn(chart) {
  const first = (list) => list.slice(0, chart.limit);
  const series = chart.series.map((one) => ({ ...one, figures: first(one.figures) }));
  return { ...chart, rows: first(chart.rows), series };
}

function drill(chart, seriesIndex, row) {
  const { name, figures } = chart.series[seriesIndex];
  for (const { instance } of mounted) instance.dispatchAction({ type: "hideTip" });
  showExamples(`${chart.title}: ${chart.rows[row]}, ${name}`, figures[row]);
}

/** A point of a line is too small to hit with a finger, so a click near it counts. */
function drillNear(chart, instance, { offsetX, offsetY }) {
  let nearest = { distance: CLICK_RADIUS };
  chart.series.forEach(({ name, figures }, seriesIndex) => {
    if (instance.getOption().legend[0].selected[name] === false) return;
    figures.forEach(({ value }, row) => {
      if (value === null) return;
      const [x, y] = instance.convertToPixel({ seriesIndex }, [chart.rows[row], value]);
      const distance = Math.hypot(x - offsetX, y - offsetY);
      if (distance < nearest.distance) nearest = { distance, seriesIndex, row };
    });
  });
  if ("row" in nearest) drill(chart, nearest.seriesIndex, nearest.row);
}

function card(chart) {
  const title = element("h3", {}, chart.title);
  const head = element("div", { className: "card-head" }, title, chart.control ?? null);
  const node = element(
    "article",
    { id: chart.id, className: chart.isWide ? "card wide" : "card" },
    head,
    note(chart.note),
  );
  if (!hasData(chart)) {
    node.append(element("p", { className: "empty" }, "Nothing to count in this selection."));
    return node;
  }
  const plot = element("div", {
    className: "chart",
    role: "img",
    ariaLabel: `${chart.title}. The table below holds the same figures.`,
  });
  const holder = element("div", { className: "scroll" });
  const toggle = button("Table", () => {
    if (!openTables.delete(chart.id)) openTables.add(chart.id);
    showTable();
    resizeCharts();
  });
  const showTable = () => {
    holder.hidden = !openTables.has(chart.id);
    holder.replaceChildren(...(holder.hidden ? [] : [table(chart)]));
    toggle.ariaExpanded = String(!holder.hidden);
  };
  showTable();
  const savers = ["SVG", "PNG"].map((type) =>
    button(`Save ${type}`, () => save(drawn(chart), type)),
  );
  node.append(plot, element("div", { className: "actions" }, toggle, ...savers), holder);
  return node;
}

function table(chart) {
  const number = (tag, content) => element(tag, { className: "number" }, content);
  const hasGuesses = chart.guesses?.some(Boolean);
  const header = element(
    "tr",
    {},
    element("th", {}, chart.rowName),
    chart.sizes ? number("th", "Repositories") : null,
    ...chart.series.map(({ name }) => number("th", name)),
    hasGuesses ? number("th", "Guessed dates") : null,
  );
  const rows = chart.rows.map((name, row) =>
    element(
      "tr",
      {},
      element("td", {}, name, chart.meanings ? `: ${chart.meanings[row]}` : null),
      chart.sizes ? number("td", formatCount(chart.sizes[row])) : null,
      ...chart.series.map(({ figures }, index) =>
        number(
          "td",
          button(formatFigure(figures[row]), () => drill(chart, index, row)),
        ),
      ),
      hasGuesses ? number("td", formatCount(chart.guesses[row])) : null,
    ),
  );
  return element("table", {}, element("thead", {}, header), element("tbody", {}, ...rows));
}
