// The first screen: each category in plain words, and its share as written and as needed.

import { COLOURS } from "../charts/palette.js";
import { activeText, button, byId, element, note, prose } from "../controls/dom.js";
import { showExamples } from "../controls/examples.js";
import { TERMS } from "../model/data.js";
import { dominantRepositories } from "../model/dominance.js";
import {
  enumerate,
  formatCount,
  formatFigure,
  formatInterval,
  formatMove,
  formatPercent,
  formatValue,
  plural,
} from "../model/format.js";
import { intervalOf } from "../model/intervals.js";
import { moveOf } from "../model/movement.js";
import { distinct } from "../model/panels.js";
import { atMost, headlinesOf, NO_EVIDENCE, WRITTEN } from "../model/populations.js";

export const LOOSE = { keys: ["forms/annotations/loose"], of: WRITTEN.measure("all").of };

const MEANINGS = {
  shorthand:
    "Plain positional parameters: `Callable[[int, str], bool]` becomes `(int, str) -> bool`",
  paramspec: "Passes on another function's parameters, as a decorator does: `(**P) -> R`",
  complex: "Needs keywords, defaults or overloads, which that arrow cannot spell: `f(x, key=1)`",
};

const SUBJECTS = {
  written: "Each `Callable` and callback protocol, as it stands in the code.",
  needed: "The types that it would take to type every declared callback precisely.",
  calls: "This code has no callable types, so these are its calls.",
  unannotated: "The types that it would take to type its callbacks.",
};

export function showHeadlines(view, step) {
  const headlines = headlinesOf(view.latest);
  const question =
    "How many callable types could a short arrow syntax spell, like that of PEP 677?";
  byId("tiles").replaceChildren(
    element("p", { className: "corner" }, question),
    ...headlines.map((headline) => heading(view, headline)),
    ...TERMS.categories.flatMap((category) => [
      meaning(category),
      ...headlines.map((headline, column) =>
        tile(view, step, headline, category, `${column ? "needed" : "tile"}-${category.id}`),
      ),
    ]),
  );
}

function heading(view, headline) {
  const open = view.figure(headline.measure(NO_EVIDENCE));
  const show = () => showExamples(`${headline.label}: no evidence`, open);
  const range = [
    " Nothing settles what ",
    activeText(formatFigure(open), show, { id: "needed-no_evidence" }),
    " need, so each share is a range.",
  ];
  return element(
    "div",
    {},
    element("h2", {}, headline.label),
    note(...prose(SUBJECTS[headline.id]), ...(open.numerator > 0 ? range : [])),
  );
}

function meaning({ id, label }) {
  return element(
    "div",
    { className: "meaning", style: `--colour: ${COLOURS[id]}` },
    element("h3", {}, label),
    note(...prose(MEANINGS[id])),
  );
}

function tile(view, step, headline, category, id) {
  const least = view.figure(headline.measure(category.id));
  const most = view.figure(atMost(headline, category.id));
  const loose = headline === WRITTEN && category.id === "shorthand" ? view.figure(LOOSE) : null;
  const move = step && moveOf(view, step, headline.measure(category.id));
  const part = (className, ...children) => element("span", { className }, ...children);
  const range = (format, joint) => distinct([format(least), format(most)]).join(joint);
  const counts = least.isMean
    ? `Mean of ${plural(least.repositories, "repository", "repositories")}`
    : `${range(({ numerator }) => formatCount(numerator), " to ")} of ` +
      plural(least.denominator, headline.unit.slice(0, -1), headline.unit);
  const basis = least.value === null ? `No ${headline.unit} to count` : counts;
  const figure = [
    part("headline", headline.label),
    part("value", range(formatValue, "–").replace("%–", "–")),
    part("meter", ...meter(COLOURS[category.id], least, most, loose)),
    part("basis", basis, intervalText(least, most)),
  ];
  return element(
    "div",
    { id, className: "tile" },
    button(figure, () => showExamples(`${headline.label}: ${category.label}`, least)),
    loose?.numerator > 0 ? looseLine(loose) : null,
    move && element("p", { className: "move" }, `${formatMove(move.value)} since ${step.since}`),
    warning(least),
  );
}

/** The share as a bar, in which the loose part and the part without evidence are paler. */
function meter(colour, least, most, loose) {
  const piece = (background, width) =>
    element("span", { style: `background: ${background}; width: ${100 * width}%` });
  return [
    piece(colour, least.value - (loose?.value ?? 0)),
    piece(COLOURS.loose, loose?.value ?? 0),
    piece(COLOURS.no_evidence, most.value - least.value),
  ];
}

function intervalText(least, most) {
  const [{ low } = {}, { high } = {}] = [intervalOf(least), intervalOf(most)];
  if (low === undefined || high === undefined) return null;
  const title = "The 95% interval, from drawing whole repositories again";
  return element("span", { title, className: "interval" }, formatInterval({ low, high }));
}

function looseLine(loose) {
  const show = () => showExamples("As written: loose", loose);
  return element(
    "p",
    {},
    "Includes ",
    activeText(`${formatValue(loose)} loose`, show, { id: "tile-loose" }),
    ...prose(", like `Callable[..., R]`"),
  );
}

function warning(figure) {
  const parts = dominantRepositories(figure).map(
    ({ snapshot, part }) => `${snapshot.repository} makes ${formatPercent(part)}`,
  );
  const text = `Take care: ${enumerate(parts)} of these.`;
  return parts.length > 0 ? element("p", { className: "warning" }, text) : null;
}
