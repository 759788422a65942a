// Draws the page from its URL, at the start and whenever that changes.

import { showCards } from "./charts/cards.js";
import { disposePlots, resizePlots } from "./charts/plots.js";
import {
  keepingPlace,
  scrollToAnchor,
  setUpAnchors,
  updateAnchorLinks,
} from "./controls/anchors.js";
import { setUpDialog } from "./controls/dialog.js";
import { byId, element } from "./controls/dom.js";
import { setUpFilters, showFilters } from "./controls/filters.js";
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

function render() {
  const view = viewOf(readState());
  const isEmpty = view.latest.length === 0;
  const scope = scopeOf(view);
  disposePlots();
  showFilters(view);
  updateAnchorLinks();
  byId("scope").textContent = scope;
  byId("nothing").hidden = !isEmpty;
  byId("figures").hidden = isEmpty;
  if (isEmpty) return;
  const step = lastStep(view);
  showHeadlines(view, step);
  showReadings(view, step);
  showTrendNotes(view);
  byId("changes-section").hidden = !view.hasHistory;
  for (const [id, charts] of Object.entries(SECTIONS)) showCards(byId(id), charts(view), scope);
}

let shownFilters;

function follow() {
  if (fragmentWith({}) !== shownFilters) keepingPlace(render);
  shownFilters = fragmentWith({});
  scrollToAnchor();
}

byId("notices").append(
  ...CENSUS.notices.map((text) => element("p", { className: "notice" }, text)),
);
setUpFilters();
setUpDialog();
setUpAnchors();
addEventListener("hashchange", follow);
addEventListener("resize", resizePlots);
follow();
