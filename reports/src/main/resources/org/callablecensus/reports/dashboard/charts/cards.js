// A card shows one chart: its title, which is its anchor; a note; and the ways to take it along.
// `reportTable` is the key of the report's table with the same figures. A `caveat` stands in
// the section's answer, and goes into the caption of whatever is saved or copied.

import { anchorLink } from "../controls/anchors.js";
import { copyButton } from "../controls/clipboard.js";
import { button, byId, element, note } from "../controls/dom.js";
import { filtersShortcut } from "../controls/filters.js";
import { countedIn } from "../model/figures.js";
import { plural } from "../model/format.js";
import { sizeOf } from "../model/panels.js";
import { hasMeans, scopeOf } from "../model/scope.js";
import { save } from "./images.js";
import { legendElement } from "./legend.js";
import { addPlot, drawn, drill } from "./plots.js";
import { markdownTable, rstTable, tableElement } from "./tables.js";

/** The ids of the cards whose tables are open. */
const openTables = new Set();

/** Puts a card for each chart into the container. `drawPlots` draws them afterwards. */
export function showCards(container, charts, view) {
  const captioned = charts.map((chart) => ({
    scope: [chart.caveat, scopeOf(view, hasMeans(chart))].filter(Boolean).join(" "),
    ...chart,
    note: chart.note + uncounted(chart),
  }));
  container.replaceChildren(...captioned.map(card));
}

/** Where results of several methods are merged, some repositories may lack a chart's columns. */
function uncounted({ series, sizes }) {
  const figure = series[0]?.figures[0];
  if (!figure || figure.isUncounted || sizes) return "";
  const older = sizeOf(figure.panel) - countedIn(figure, figure.panel);
  const repositories = plural(older, "repository", "repositories");
  return older > 0 ? ` Not counted in ${repositories}, which an older method read.` : "";
}

function hasData(chart) {
  return chart.series.some(({ figures }) => figures.some(({ value }) => value !== null));
}

function card(chart) {
  const title = element("h3", {}, anchorLink(chart.id, chart.title));
  const node = element(
    "article",
    { id: chart.id, className: "card" },
    element("div", { className: "card-head" }, title, chart.control ?? null),
    note(drawn(chart).note),
  );
  if (!hasData(chart)) {
    node.append(element("p", { className: "empty" }, absence(chart)));
    return node;
  }
  const plot = element("div", {
    className: "chart",
    role: "img",
    ariaLabel: `${chart.title}. The table below holds the same figures.`,
  });
  const { toggle, holder } = foldedTable(chart);
  const savers = ["SVG", "PNG"].map((type) =>
    button(`Save ${type}`, () => save(drawn(chart), type), { className: type.toLowerCase() }),
  );
  const actions = [toggle, reportLink(chart), filtersShortcut(chart.id), ...savers];
  if (chart.series.length > 1) node.append(legendElement(chart));
  node.append(plot, element("div", { className: "actions" }, ...actions), holder);
  addPlot(plot, chart);
  return node;
}

function absence({ series }) {
  return series[0]?.figures[0]?.isUncounted
    ? "Not counted: an earlier version made these results. Run the census again to get this figure."
    : "There is nothing to count in this selection.";
}

function reportLink({ reportTable }) {
  const id = `report-${reportTable}`;
  return byId(id) && anchorLink(id, "In the report", { className: "to-report" });
}

function foldedTable(chart) {
  const holder = element("div");
  const contents = () => [
    element(
      "div",
      { className: "scroll" },
      tableElement(chart, (series, row) => drill(chart, series, row)),
    ),
    element(
      "div",
      { className: "actions copy" },
      copyButton("Copy as Markdown", () => markdownTable(chart)),
      copyButton("Copy as reST", () => rstTable(chart)),
    ),
  ];
  const show = () => {
    const isOpen = openTables.has(chart.id);
    holder.replaceChildren(...(isOpen ? contents() : []));
    toggle.ariaExpanded = String(isOpen);
  };
  const toggle = button("Table", () => {
    if (!openTables.delete(chart.id)) openTables.add(chart.id);
    show();
  });
  show();
  return { toggle, holder };
}
