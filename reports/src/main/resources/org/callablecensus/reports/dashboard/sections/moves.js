// How the opening table's shares moved since the date before: in sentences, and as tiles.

import { byId, element, note } from "../controls/dom.js";
import { enumerate, formatMove, nameOf, plural } from "../model/format.js";
import { lastStep, moveOf } from "../model/movement.js";
import { sizeOf } from "../model/panels.js";
import { NEEDED, openingColumns } from "../model/populations.js";

/** The answer to "How has this changed?", as SinceLastDate.java words it. */
export function moveSentences(view) {
  const step = lastStep(view);
  if (!step) return [];
  const moves = openingColumns(view.latest).flatMap(({ label, measure }) => {
    const move = moveOf(view, step, measure("complex"));
    return move ? `${formatMove(move.value)} ${label.toLowerCase()}` : [];
  });
  const compared = plural(sizeOf(step.after), "repository", "repositories");
  const sentence =
    moves.length > 0
      ? `Since ${step.since}, in the ${compared} counted at both dates, the share of complex types is ${enumerate(moves)}.`
      : `No repository has types that can be compared with ${step.since}.`;
  return [sentence, ...exceptions(step)];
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
    if (!move) return element("td");
    const causes = enumerate(move.causes.map(({ snapshot }) => nameOf(snapshot)));
    const blame = causes && step.after.length > 1 ? note(`Mostly because of ${causes}`) : null;
    return element(
      "td",
      {},
      element("span", { className: "move" }, formatMove(move.value) + aside),
      blame,
    );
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
