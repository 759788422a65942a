// The top of the page: what was counted, and the two headlines that people quote.

import { COLOURS } from "../charts/palette.js";
import { button, byId, element } from "../controls/dom.js";
import { showExamples } from "../controls/examples.js";
import { CENSUS, distinct, hasPools, share, sizeOf, TERMS, total } from "../model/data.js";
import { formatCount, formatValue, plural } from "../model/format.js";

export const LOOSE = share("forms/annotations", "loose");

const MEANINGS = {
  shorthand: "Positional, or no constraint",
  paramspec: "Another function's parameters",
  complex: "Beyond the arrow of PEP 677",
  loose: "Shorthand with no constraint",
  no_evidence: "The width of each range",
};

export function showScope({ latest, weight }) {
  const dates = distinct(latest.map(({ taken, date }) => taken ?? date)).sort();
  const when = dates.length > 1 ? `${dates[0]} to ${dates.at(-1)}` : dates[0];
  const isOne = latest.length === 1 && !hasPools(latest);
  const where = isOne ? latest[0].repository : plural(sizeOf(latest), "repository", "repositories");
  byId("scope").textContent =
    latest.length === 0
      ? CENSUS.selection
      : `${plural(total(latest, "sizes/files/counted"), "file", "files")} in ` +
        `${where}, as of ${when}. ` +
        (weight && !isOne ? "Shares are means over repositories. " : "") +
        CENSUS.selection;
}

export function showHeadlines(view) {
  const isTyped = view.headline === "annotations";
  showWritten(view, isTyped);
  showNeeded(view, isTyped || total(view.latest, "as_needed/declared/all") > 0);
}

function showWritten(view, isTyped) {
  const measures = TERMS.categories.map((term) => [
    term,
    share(`categories/${view.headline}`, term.id),
  ]);
  if (isTyped) measures.push([{ id: "loose", label: "Loose" }, LOOSE]);
  byId("written-title").textContent = isTyped ? "As written" : "As called";
  byId("written-note").textContent = isTyped
    ? "The annotations that people wrote."
    : "This code has no annotations, so these are its calls.";
  byId("tiles").replaceChildren(
    ...measures.map(([term, measure]) => tile("tile", term, view.headline, view.figure(measure))),
  );
}

/** A share runs from none of the callbacks without evidence needing a category, to all of them. */
function showNeeded(view, isDeclared) {
  const population = isDeclared ? "declared" : "unannotated";
  const of = (id) => share(`as_needed/${population}`, id);
  const open = of("no_evidence");
  byId("needed-note").textContent = `If every ${population} callback were typed precisely.`;
  byId("needed-tiles").replaceChildren(
    ...TERMS.needs.map((term) => {
      const least = of(term.id);
      const most = { ...least, keys: distinct([...least.keys, ...open.keys]) };
      return tile("needed", term, "callbacks", view.figure(least), view.figure(most));
    }),
  );
}

function tile(group, { id, label }, population, figure, most = figure) {
  const range = (format, joint) => distinct([format(figure), format(most)]).join(joint);
  const basis = figure.isMean
    ? `of ${population}, mean of ${plural(figure.repositories, "repository", "repositories")}`
    : `${range(({ numerator }) => formatCount(numerator), " to ")} of ` +
      plural(figure.denominator, population.slice(0, -1), population);
  const part = (className, text) => element("span", { className }, text);
  return button(
    [
      part("name", label),
      part("value", range(formatValue, "–").replace("%–", "–")),
      part("basis", figure.value === null ? `No ${population} to count` : basis),
      part("note", MEANINGS[id]),
    ],
    () => showExamples(`${label}: ${population}`, figure),
    { id: `${group}-${id}`, className: "tile", style: `--colour: ${COLOURS[id]}` },
  );
}
