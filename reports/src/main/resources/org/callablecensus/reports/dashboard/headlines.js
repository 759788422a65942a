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
  byId("scope").textContent =
    latest.length === 0
      ? CENSUS.selection
      : `${plural(total(latest, "sizes/files/counted"), "file", "files")} in ` +
        `${plural(latest.length, "repository", "repositories")}, as of ${when}. ` +
        (state.weight && latest.length > 1 ? "Shares are means over repositories. " : "") +
        CENSUS.selection;
}

function showTiles(view) {
  const categories = TERMS.categories.map(({ id, label }) =>
    tile(id, label, view.figure(share("categories/annotations", id))),
  );
  byId("tiles").replaceChildren(...categories, tile("loose", "Loose", view.figure(LOOSE)));
}

function tile(id, name, figure) {
  const basis = figure.isMean
    ? `of annotations, mean of ${plural(figure.repositories, "repository", "repositories")}`
    : `${formatCount(figure.numerator)} of ${plural(figure.denominator, "annotation", "annotations")}`;
  const part = (className, text) => element("span", { className }, text);
  return button(
    [
      part("name", name),
      part("value", formatValue(figure)),
      part("basis", basis),
      part("note", MEANINGS[id]),
    ],
    () => showExamples(`Annotations: ${name}`, figure),
    { id: `tile-${id}`, className: "tile", style: `--colour: ${COLOURS[id]}` },
  );
}
