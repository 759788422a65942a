// Draws the page from its URL, at the start and whenever that changes.

import { showCards } from "./charts/cards.js";
import { legendEntry } from "./charts/legend.js";
import { disposePlots, drawPlots } from "./charts/plots.js";
import { keepingPlace, scrollToAnchor, updateAnchorLinks, writePlace } from "./controls/anchors.js";
import { setUpDialog } from "./controls/dialog.js";
import { byId } from "./controls/dom.js";
import { measureBars, setUpFilters, showFilters } from "./controls/filters.js";
import { notice, showFilterNotices, showMistakes } from "./controls/notices.js";
import { CENSUS } from "./model/data.js";
import { lastStep } from "./model/movement.js";
import { scopeOf } from "./model/scope.js";
import { fragmentWith, readState } from "./model/state.js";
import { viewOf } from "./model/view.js";
import { arrowCharts } from "./sections/arrows.js";
import { attributeCharts } from "./sections/attributes.js";
import { changeCharts } from "./sections/changes.js";
import { detailCharts } from "./sections/details.js";
import { showHeadlines } from "./sections/headlines.js";
import { overviewCharts } from "./sections/overview.js";
import { proposalCharts } from "./sections/proposals.js";
import { showReadings } from "./sections/readings.js";
import { showTrendNotes, trendCharts } from "./sections/trends.js";
import { wrapperCharts } from "./sections/wrappers.js";

/** By the id of the element that holds their cards. */
const SECTIONS = {
  overview: overviewCharts,
  trends: trendCharts,
  changes: changeCharts,
  wrappers: wrapperCharts,
  attributes: attributeCharts,
  arrows: arrowCharts,
  proposals: proposalCharts,
  details: detailCharts,
};

let shownSettings;
let legendEntries = [];

function render() {
  const view = viewOf(readState());
  const isEmpty = view.latest.length === 0;
  shownSettings = fragmentWith({});
  showFilters(view);
  showFilterNotices(view);
  byId("scope").textContent = scopeOf(view, view.weight && view.latest.length > 1);
  // The last figures keep their room, so that the page stays put until something counts again.
  byId("figures").classList.toggle("invisible", isEmpty);
  if (!isEmpty) showFigures(view);
  updateAnchorLinks();
}

function showFigures(view) {
  const step = lastStep(view);
  byId("figures").hidden = false;
  showHeadlines(view, step);
  showReadings(view, step);
  showTrendNotes(view);
  byId("changes-section").hidden = !view.hasHistory;
  disposePlots();
  legendEntries = [];
  for (const [id, chartsOf] of Object.entries(SECTIONS)) {
    const charts = chartsOf(view);
    showCards(byId(id), charts, view);
    legendEntries.push(
      ...charts.flatMap((chart) => chart.series.map(({ name }) => legendEntry(chart, name))),
    );
  }
  drawPlots();
}

function layOut() {
  drawPlots();
  measureBars();
}

/** The reader has opened an address, followed a link or gone back. */
function followAddress() {
  if (fragmentWith({}) !== shownSettings) keepingPlace(render);
  showMistakes(legendEntries);
  scrollToAnchor(layOut);
  measureBars();
}

/** The reader has changed a filter or a legend. */
function followControl() {
  keepingPlace(render);
  writePlace();
  keepingPlace(() => showMistakes(legendEntries));
  measureBars();
}

byId("notices").append(...CENSUS.notices.map(notice));
byId("filters").hidden = false;
setUpFilters();
setUpDialog();
addEventListener("hashchange", followAddress);
addEventListener("statechange", followControl);
addEventListener("resize", layOut);
addEventListener("toggle", layOut, { capture: true });
// A browser fires no event for a link to the address that it shows already.
addEventListener("click", ({ target }) => {
  if (target.closest?.("a")?.href === location.href) followAddress();
});
followAddress();
