// The top of the page: what was counted, and the four figures that people quote.

const LOOSE = share("forms/annotations", "loose");

const MEANINGS = {
  shorthand: "Positional, or no constraint",
  paramspec: "Another function's parameters",
  complex: "Beyond the arrow of PEP 677",
  loose: "Shorthand with no constraint",
};

function showScope({ latest, state }) {
  const dates = datesOf(latest);
  const when = dates.length > 1 ? `${dates[0]} to ${dates.at(-1)}` : dates[0];
  const where = latest.length === 1 ? latest[0].repository : `${latest.length} repositories`;
  byId("scope").textContent =
    latest.length === 0
      ? CENSUS.selection
      : `${plural(total(latest, "sizes/files/counted"), "file", "files")} in ` +
        `${where}, as of ${when}. ` +
        (state.weight && latest.length > 1 ? "Shares are means over repositories. " : "") +
        CENSUS.selection;
}

function showTiles(view) {
  const measures = TERMS.categories.map((term) => [
    term,
    share(`categories/${view.headline}`, term.id),
  ]);
  if (view.headline === "annotations") measures.push([{ id: "loose", label: "Loose" }, LOOSE]);
  byId("tiles").replaceChildren(
    ...measures.map(([term, measure]) => tile(term, view.headline, view.figure(measure))),
  );
}

function tile({ id, label }, population, figure) {
  const basis = figure.isMean
    ? `of ${population}, mean of ${plural(figure.repositories, "repository", "repositories")}`
    : `${formatCount(figure.numerator)} of ${plural(figure.denominator, population.slice(0, -1), population)}`;
  const part = (className, text) => element("span", { className }, text);
  return button(
    [
      part("name", label),
      part("value", formatValue(figure)),
      part("basis", basis),
      part("note", MEANINGS[id]),
    ],
    () => showExamples(`${label} ${population}`, figure),
    { id: `tile-${id}`, className: "tile", style: `--colour: ${COLOURS[id]}` },
  );
}
