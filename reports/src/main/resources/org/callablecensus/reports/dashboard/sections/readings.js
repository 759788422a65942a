// The sentences under the headlines: why the two differ, and what changed since the last date.

import { byId, element } from "../controls/dom.js";
import { TERMS } from "../model/data.js";
import { enumerate, formatCount, formatMove, nameOf, plural } from "../model/format.js";
import { moveOf } from "../model/movement.js";
import { sizeOf, total } from "../model/panels.js";
import { headlinesOf, NEEDED, NO_EVIDENCE, rowsIn, WRITTEN } from "../model/populations.js";
import { LOOSE } from "./headlines.js";

export function showReadings(view, step) {
  byId("readings").replaceChildren(
    ...reading("difference", "Why the two differ", difference(view)),
    ...(step ? reading("since", `Since ${step.since}`, movement(view, step)) : []),
  );
}

function reading(id, title, sentences) {
  const text = sentences.filter(Boolean).join(" ");
  return text ? [element("div", { id }, element("h3", {}, title), element("p", {}, text))] : [];
}

/** Names each cause that the selection has, as Findings.java does. */
function difference({ latest }) {
  if (rowsIn(WRITTEN, latest) === 0) return [];
  const needed = (item) => total(latest, `needed_types/declared/${item}`);
  const loose = total(latest, ...LOOSE.keys);
  const [unused, wrapped] = [needed("names_unused"), needed("reason_wrapper_keywords")];
  return [
    loose > 0 &&
      needed("loose") > needed("loose_shorthand") &&
      `As written takes ${plural(loose, "loose annotation", "loose annotations")} as shorthand. ` +
        `But of ${plural(needed("loose"), "loose type", "loose types")}, their use shows that ` +
        `${formatCount(needed("loose_paramspec"))} need ParamSpec or *Ts and ` +
        `${formatCount(needed("loose_complex"))} are complex, and it leaves ` +
        `${formatCount(needed(`loose_${NO_EVIDENCE}`))} open.`,
    unused > 0 &&
      `${plural(unused, "protocol is", "protocols are")} complex only by names that no call uses.`,
    wrapped > 0 && `Wrappers' keywords make ${formatCount(wrapped)} complex.`,
    rowsIn(WRITTEN, latest) !== rowsIn(NEEDED, latest) &&
      "As needed has only the types of callbacks, each once.",
  ];
}

/** For each headline, the category that moved most and who moved it. The tiles have every move. */
function movement(view, step) {
  const naming = (words, panel) => panel.length > 0 && `${words}: ${enumerate(panel.map(nameOf))}.`;
  const size = plural(sizeOf(step.after), "repository", "repositories");
  return [
    step.after.length > 0
      ? `Moves are over the ${size} at both dates, and of the low end of a range.`
      : "No repository can be compared.",
    ...headlinesOf(view.latest).map((headline) => largestMove(view, step, headline)),
    naming("Joined since, and left out of the moves", step.joined),
    naming("Counted by another method then, and left out", step.recounted),
    naming("With no newer snapshot", step.stale),
  ];
}

function largestMove(view, step, headline) {
  const [largest] = TERMS.categories
    .map(({ id, label }) => ({ label, ...moveOf(view, step, headline.measure(id)) }))
    .filter(({ value }) => value)
    .sort((a, b) => Math.round(1e9 * (Math.abs(b.value) - Math.abs(a.value))));
  if (!largest) return "";
  const causes = enumerate(largest.causes.map(({ snapshot }) => nameOf(snapshot)));
  return (
    `${headline.label}, ${largest.label.replace(/^[SC]/, (letter) => letter.toLowerCase())} is ${formatMove(largest.value)}` +
    (step.after.length > 1 ? `, mostly through ${causes}.` : ".")
  );
}
