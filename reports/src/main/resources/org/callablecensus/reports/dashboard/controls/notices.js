// The notices that stay in view: mistakes in the address, and that the report ignores the filters.

import { mistakesIn, quoted, whyNothingCounts } from "../model/mistakes.js";
import { describeLatest } from "../model/scope.js";
import { isFiltered, readAnchor, readState } from "../model/state.js";
import { viewOf } from "../model/view.js";
import { anchorTarget } from "./anchors.js";
import { byId, element } from "./dom.js";

const UNFILTERED = { repository: [], exclude: [] };

export function notice(text) {
  return element("p", { className: "notice" }, text);
}

export function showFilterNotices({ state, latest }) {
  byId("nothing").hidden = latest.length > 0;
  byId("nothing").textContent = latest.length > 0 ? "" : whyNothingCounts(state);
  byId("report-notice").hidden = !isFiltered(state);
  byId("report-notice").textContent =
    `The filters do not apply to the report. Its tables count ${describeLatest(viewOf(UNFILTERED))}.`;
}

/** Call this after the charts are on the page. `entries` are those of all their legends. */
export function showMistakes(entries) {
  const state = readState();
  const hasFigures = byId("nothing").hidden;
  const isLost = hasFigures && readAnchor() && !anchorTarget();
  const withFilters = isFiltered(state) ? " with these filters" : "";
  const strayEntries = isFiltered(state) ? [] : state.hide.filter((one) => !entries.includes(one));
  const mistakes = [
    ...mistakesIn(state),
    ...(isLost
      ? [`This page has no section, chart or table called ${quoted(readAnchor())}${withFilters}.`]
      : []),
    ...strayEntries.map((entry) => `The address hides ${quoted(entry)}, which no legend has.`),
  ];
  byId("mistakes").replaceChildren(...mistakes.map(notice));
}
