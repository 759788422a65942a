// The words for what a figure counts, which go with it wherever it is saved or copied.

import { CENSUS, SNAPSHOTS } from "./data.js";
import { enumerate, plural } from "./format.js";
import { distinct, END_OF_TIME, hasPools, namesIn, panelAt, sizeOf, total } from "./panels.js";
import { picker } from "./state.js";

/** The names of the unticked repositories, or "" if it is shorter to name the others. */
export function leftOut(state) {
  const all = panelAt(SNAPSHOTS, END_OF_TIME);
  const isPicked = picker(state);
  const out = all.filter(({ repository }) => !isPicked(repository));
  const isShorter = sizeOf(out) < sizeOf(all) - sizeOf(out) && !hasPools(out);
  return isShorter ? enumerate(namesIn(out)) : "";
}

/** As in "mypy and trio", or "3 repositories labelled stubs, without typeshed". */
export function corpusOf({ state }, panel) {
  const isNamed = !hasPools(panel) && panel.length <= 3;
  const size = plural(sizeOf(panel), "repository", "repositories");
  const without = leftOut(state);
  const label = state.label ? ` labelled ${state.label}` : "";
  if (without && panel.length > 1) return `${size}${label}, without ${without}`;
  if (isNamed) return enumerate(namesIn(panel)) + (label && `,${label}`);
  return state.repository.length > 0
    ? `${size}${label} (${enumerate(namesIn(panel), 12)})`
    : size + label;
}

/** The sentences on how shares are taken, and on which files count. */
export function basisOf(view, isMean) {
  return (
    (isMean ? "Shares are means over repositories. " : "") +
    (view.isWithoutTests ? CENSUS.selectionWithoutTests : CENSUS.selection)
  );
}

/** As in "1,200 files in 4 repositories, as of 2024-12-31". */
export function describeLatest(view) {
  const { latest } = view;
  const dates = distinct(latest.map(({ taken, date }) => taken ?? date)).sort();
  const when = dates.length > 1 ? `${dates[0]} to ${dates.at(-1)}` : dates[0];
  const files = plural(total(latest, "sizes/files/counted"), "file", "files");
  return latest.length > 0 ? `${files} in ${corpusOf(view, latest)}, as of ${when}` : "no files";
}

/** The caption of figures that count each repository's latest snapshot. */
export function scopeOf(view, isMean) {
  return `Counted ${describeLatest(view)}. ${basisOf(view, isMean)}`;
}

export function hasMeans({ series }) {
  return series.some(({ figures }) => figures.some(({ isMean }) => isMean));
}
