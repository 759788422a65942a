// Draws the page from its URL, at the start and whenever that changes.

function render() {
  const view = viewOf(readState());
  const isEmpty = view.latest.length === 0;
  const scrolled = scrollY;
  disposeCharts();
  showFilters(view.state);
  showScope(view);
  byId("nothing").hidden = !isEmpty;
  byId("figures").hidden = isEmpty;
  if (isEmpty) return;
  showTiles(view);
  showCards(byId("overview"), overviewCharts(view));
  showTrends(view);
  showCards(byId("proposals"), proposalCharts(view));
  showCards(byId("details"), detailCharts(view));
  scrollTo(0, scrolled);
}

byId("failures").hidden = CENSUS.failures.length === 0;
byId("failures").textContent = `Incomplete: the run could not read ${CENSUS.failures.join(", ")}.`;
byId("examples").onclick = ({ target, clientX, clientY }) => {
  const { left, right, top, bottom } = target.getBoundingClientRect();
  const isOutside = clientX < left || clientX > right || clientY < top || clientY > bottom;
  if (target === byId("examples") && isOutside) target.close();
};
setUpFilters();
addEventListener("hashchange", render);
addEventListener("resize", resizeCharts);
render();
