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
import { scopeOf } from "./model/scope.js";
import { fragmentWith, readState } from "./model/state.js";
import { viewOf } from "./model/view.js";
import { moreArrowCharts } from "./sections/arrows.js";
import { attributeCharts } from "./sections/attributes.js";
import { moreCallCharts } from "./sections/calls.js";
import { changeCharts } from "./sections/changes.js";
import { detailCharts } from "./sections/details.js";
import { showMoves } from "./sections/moves.js";
import { moreNeedCharts } from "./sections/needs.js";
import { showOpening } from "./sections/opening.js";
import { moreProposalCharts } from "./sections/proposals.js";
import { SECTIONS, setUpQuestions, showAnswers } from "./sections/questions.js";
import { moreTrendCharts, showTrendNotes } from "./sections/trends.js";
import { moreWrapperCharts } from "./sections/wrappers.js";

/** The groups of charts in the appendix, each by the id of its section. */
const APPENDIX = [
  { anchor: "more-needs", charts: moreNeedCharts },
  { anchor: "more-proposals", charts: moreProposalCharts },
  { anchor: "more-wrappers", charts: moreWrapperCharts },
  { anchor: "more-calls", charts: moreCallCharts },
  { anchor: "more-arrows", charts: moreArrowCharts },
  { anchor: "more-trends", charts: moreTrendCharts },
  { anchor: "changes-section", charts: changeCharts },
  { anchor: "attributes-section", charts: attributeCharts },
  { anchor: "by-use", charts: detailCharts },
];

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
  byId("figures").hidden = false;
  showOpening(view);
  showAnswers(view);
  showTrendNotes(view);
  showMoves(view);
  byId("changes-section").hidden = !view.hasHistory;
  byId("more-trends").hidden = !view.hasHistory;
  disposePlots();
  legendEntries = [];
  for (const section of [...Object.values(SECTIONS), ...APPENDIX]) {
    const charts = section.charts(view);
    showCards(byId(section.anchor).querySelector(".cards"), charts, view);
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
setUpQuestions();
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
