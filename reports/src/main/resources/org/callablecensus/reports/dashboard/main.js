// Draws the page from its URL, at the start and whenever that changes.

import { disposeCharts, resizeCharts, showCards } from "./charts/cards.js";
import { byId, element } from "./controls/dom.js";
import { setUpFilters, showFilters } from "./controls/filters.js";
import { CENSUS } from "./model/data.js";
import { readState, viewOf } from "./model/state.js";
import { showChanges } from "./sections/changes.js";
import { detailCharts, overviewCharts, proposalCharts } from "./sections/comparisons.js";
import { showHeadlines, showScope } from "./sections/headlines.js";
import { showTrends } from "./sections/trends.js";

function render() {
  const view = viewOf(readState());
  const isEmpty = view.latest.length === 0;
  const scrolled = scrollY;
  disposeCharts();
  showFilters(view);
  showScope(view);
  byId("nothing").hidden = !isEmpty;
  byId("figures").hidden = isEmpty;
  if (isEmpty) return;
  showHeadlines(view);
  showCards(byId("overview"), overviewCharts(view));
  showTrends(view);
  showChanges(view);
  showCards(byId("proposals"), proposalCharts(view));
  showCards(byId("details"), detailCharts(view));
  scrollTo(0, scrolled);
}

byId("notices").append(
  ...CENSUS.notices.map((text) => element("p", { className: "notice" }, text)),
);
byId("examples").onclick = ({ target, clientX, clientY }) => {
  const { left, right, top, bottom } = target.getBoundingClientRect();
  const isOutside = clientX < left || clientX > right || clientY < top || clientY > bottom;
  if (target === byId("examples") && isOutside) target.close();
};
setUpFilters();
addEventListener("hashchange", render);
addEventListener("resize", resizeCharts);
render();
