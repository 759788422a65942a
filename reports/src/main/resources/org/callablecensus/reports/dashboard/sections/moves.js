// How the opening table's shares moved since the date before: in sentences, and as tiles.

import { byId, element } from "../controls/dom.js";
import { enumerate, formatMove, nameOf, plural } from "../model/format.js";
import { lastStep, moveOf } from "../model/movement.js";
import { sizeOf } from "../model/panels.js";
import { NEEDED, openingColumns } from "../model/populations.js";

/** The answer to "How has this changed?": in each column, the share that moved most. */
export function moveSentences(view) {
  const step = lastStep(view);
  if (!step) return [];
  if (step.after.length === 0) return ["No repository can be compared with the date before."];
  const moves = openingColumns(view.latest).flatMap((column) => largestMove(view, step, column));
  return [
    ...(moves.length > 0 ? moves : [`No share has moved since ${step.since}.`]),
    ...exceptions(step),
  ];
}

function largestMove(view, step, column) {
  const [largest] = column.categories
    .map(({ id, label }) => ({ label, ...moveOf(view, step, column.measure(id)) }))
    .filter(({ value }) => value)
    .sort((a, b) => Math.round(1e9 * (Math.abs(b.value) - Math.abs(a.value))));
  if (!largest) return [];
  const causes = enumerate(largest.causes.map(({ snapshot }) => nameOf(snapshot)));
  return (
    `${column.label}, “${largest.label}” is ${formatMove(largest.value)} since ${step.since}` +
    (step.after.length > 1 && causes ? `, mostly because of ${causes}.` : ".")
  );
}

function exceptions({ joined, recounted, stale }) {
  const names = (panel) => enumerate(panel.map(nameOf));
  return [
    joined.length > 0 &&
      `This comparison leaves out ${names(joined)}, which joined later, so the charts can move differently.`,
    recounted.length > 0 &&
      `The comparison leaves out ${names(recounted)}, which another method counted then.`,
    stale.length > 0 && `There is no newer count of ${names(stale)}.`,
  ].filter(Boolean);
}

export function showMoves(view) {
  const step = lastStep(view);
  byId("since").hidden = !step;
  if (!step) return;
  const columns = openingColumns(view.latest);
  const newcomers = plural(sizeOf(step.joined), "repository that", "repositories that");
  const aside = step.joined.length > 0 ? `, leaving out ${newcomers} joined later` : "";
  const tile = ({ categories, measure }, id) => {
    const move = categories.some((one) => one.id === id) && moveOf(view, step, measure(id));
    return element("td", { className: "move" }, move ? formatMove(move.value) + aside : "");
  };
  const row = (heading, cells) => element("tr", {}, element("th", {}, heading), ...cells);
  const rows = NEEDED.categories.map(({ id, label }) =>
    row(
      label,
      columns.map((column) => tile(column, id)),
    ),
  );
  byId("since").replaceChildren(
    element("caption", {}, `How each share moved since ${step.since}`),
    element(
      "thead",
      {},
      row(
        "",
        columns.map(({ label }) => element("th", {}, label)),
      ),
    ),
    element("tbody", {}, ...rows),
  );
}
