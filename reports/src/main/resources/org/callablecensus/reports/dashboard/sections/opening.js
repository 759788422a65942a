// The first screen: the table of shares as written and as needed, and the sentences that explain it.

import { COLOURS } from "../charts/palette.js";
import { activeText, button, byId, element, note, prose } from "../controls/dom.js";
import { showExamples } from "../controls/examples.js";
import { measureOf, OPENING, QUESTIONS } from "../model/catalogue.js";
import { dominantRepositories } from "../model/dominance.js";
import {
  formatCount,
  formatInterval,
  formatPercent,
  formatValue,
  plural,
} from "../model/format.js";
import { intervalOf } from "../model/intervals.js";
import { BY_USE, NEEDED, openingColumns, rowsIn, WRITTEN } from "../model/populations.js";
import { fillSentences } from "../model/sentences.js";

const INTRODUCTION = "PEP 677 proposed writing `Callable[[int], str]` as `(int) -> str`.";

const SUBTITLES = {
  written: "What each `Callable` annotation or callback protocol says",
  needed: "The signature that each callback needs, judging by its calls",
  calls: "How each call of a callback passes its arguments",
  needed_unannotated: "What each unannotated callback must allow, judging by its use",
};

const UNTYPED =
  "This code has no `Callable` annotation and no callback protocol. The table therefore counts" +
  " how the code calls its callbacks, and which types those callbacks would need.";

/** By column, the part of the shorthand that promises nothing about arguments. */
const INSIDE_SHORTHAND = {
  written: {
    id: "tile-loose",
    title: "Annotations that say nothing about arguments",
    measure: { ...measureOf("loose"), of: WRITTEN.measure("").of },
    kind: "loose",
  },
  needed: {
    id: "needed-dynamic",
    title: "Types that are too dynamic for any signature",
    measure: measureOf("dynamic"),
    kind: "dynamic",
  },
};

export function showOpening(view) {
  const columns = openingColumns(view.latest);
  const row = (heading, cellOf) => element("tr", {}, heading, ...columns.map(cellOf));
  const header = ({ id, label }) =>
    element("th", { scope: "col" }, label, note(...prose(SUBTITLES[id])));
  const count = (column) => element("td", {}, formatCount(rowsIn(column, view.latest)));
  const covered = ({ id }) =>
    element("td", {}, ...fillSentences([`{${id}.shorthand+paramspec}`], view));
  const unit = columns[0] === WRITTEN ? "Types counted" : "Calls and types counted";
  byId("headlines-title").textContent = QUESTIONS.find(({ id }) => id === "coverage").title;
  byId("tiles").replaceChildren(
    element("thead", {}, row(element("td"), header)),
    element(
      "tbody",
      {},
      ...NEEDED.categories.map((category) =>
        row(meaning(category), (column, index) =>
          tile(view, column, category, `${index ? "needed" : "tile"}-${category.id}`),
        ),
      ),
    ),
    element(
      "tfoot",
      {},
      row(element("th", { scope: "row" }, unit), count),
      row(
        element("th", { scope: "row" }, "The arrow covers", note("The first two rows together")),
        covered,
      ),
    ),
  );
  const sentences = columns[0] === WRITTEN ? fillSentences(OPENING.sentences, view) : [UNTYPED];
  byId("readings").replaceChildren(
    ...[INTRODUCTION, ...sentences].map((sentence) => element("p", {}, ...prose(sentence))),
  );
  byId("opening-note").replaceChildren(
    ...prose(totals(view)),
    intervalNote(),
    " Select a share to see examples.",
  );
}

function intervalNote() {
  return byId("tiles").querySelector(".interval")
    ? " The intervals show how much the shares depend on the choice of repositories."
    : "";
}

function totals({ latest }) {
  const [annotations, protocols, , calls] = BY_USE.map((population) => rowsIn(population, latest));
  return (
    `The code has ${plural(annotations, "`Callable` annotation", "`Callable` annotations")}, ` +
    `${plural(protocols, "callback protocol", "callback protocols")} and ` +
    `${plural(calls, "call", "calls")} of callbacks.`
  );
}

function meaning({ id, label, example, explanation }) {
  return element(
    "th",
    { scope: "row" },
    element("span", { className: "swatch", style: `--colour: ${COLOURS[id]}` }),
    element("strong", {}, label),
    ...(example ? [" ", element("code", {}, example)] : []),
    note(...prose(explanation)),
  );
}

function tile(view, column, category, id) {
  if (!column.categories.some((one) => one.id === category.id)) return element("td");
  const figure = view.figure(column.measure(category.id));
  const inside = category.id === "shorthand" ? INSIDE_SHORTHAND[column.id] : undefined;
  const part = inside && view.figure(inside.measure);
  const span = (className, ...children) => element("span", { className }, ...children);
  const interval = figure.value !== null && intervalOf(figure);
  const content = [
    span("value", formatValue(figure)),
    span(
      "basis",
      span("count", basisOf(figure, column.unit)),
      interval ? span("interval", formatInterval(interval)) : null,
    ),
    span("meter", ...meter(COLOURS[category.id], figure.value, part?.value ?? 0)),
  ];
  return element(
    "td",
    { id, className: "tile" },
    button(content, () => showExamples(`${column.label}: ${category.label}`, figure)),
    category.id === "no_evidence" ? null : warning(figure, column.unit),
    part?.numerator > 0 ? insideLine(inside, part) : null,
  );
}

function basisOf({ value, isMean, repositories, numerator }, unit) {
  if (value === null) return `No ${unit} to count`;
  return isMean
    ? `Mean of ${plural(repositories, "repository", "repositories")}`
    : plural(numerator, unit.slice(0, -1), unit);
}

/** The share as a bar, of which a part can be paler. */
function meter(colour, share, paler) {
  const piece = (background, width) =>
    element("span", { style: `background: ${background}; width: ${100 * width}%` });
  return [piece(colour, share - paler), piece(COLOURS.loose, paler)];
}

function insideLine({ id, title, kind }, part) {
  const types = part.isMean
    ? `${kind} types`
    : plural(part.numerator, `${kind} type`, `${kind} types`);
  const link = activeText(types, () => showExamples(title, part), { id });
  return element("p", {}, "Includes ", link, part.isMean ? ` (${formatValue(part)})` : null);
}

/** At most two repositories can each have over a third. */
function warning(figure, unit) {
  const [first, second] = dominantRepositories(figure).map(({ snapshot, part }) => ({
    name: snapshot.repository,
    share: formatPercent(part),
  }));
  if (!first) return null;
  const text =
    `One repository, ${first.name}, has ${first.share} of these ${unit}.` +
    (second ? ` Another, ${second.name}, has ${second.share}.` : "");
  return element("p", { className: "warning" }, text);
}
