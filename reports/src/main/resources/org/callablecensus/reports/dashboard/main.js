// Draws the page from its URL, at the start and whenever that changes.

import { disposeCharts, resizeCharts, showCards } from "./cards.js";
import { showChanges } from "./changes.js";
import { detailCharts, overviewCharts, proposalCharts } from "./comparisons.js";
import { CENSUS } from "./data.js";
import { byId, element } from "./dom.js";
import { setUpFilters, showFilters } from "./filters.js";
import { showHeadlines, showScope } from "./headlines.js";
import { readState, viewOf } from "./state.js";
import { showTrends } from "./trends.js";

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
