// The counts of each snapshot, and the arithmetic over them. A key is "query/population/item", and
// a panel is a list of snapshots with at most one of each repository. In a large corpus, a snapshot
// with a `pool` is the sum of so many repositories.

import { byId } from "../controls/dom.js";

export const CENSUS = JSON.parse(byId("census-data").textContent);
export const TERMS = CENSUS.terms;
const KEY_INDEX = new Map(CENSUS.keys.map((key, index) => [key, index]));
export const ANNOTATIONS = "categories/annotations/all";

// In the page, a negative number stands for so many zeros.
for (const snapshot of CENSUS.snapshots) {
  const counts = new Float64Array(CENSUS.keys.length);
  let index = 0;
  for (const n of snapshot.counts) {
    if (n < 0) index -= n;
    else counts[index++] = n;
  }
  snapshot.counts = counts;
}

export function distinct(values) {
  return [...new Set(values)];
}

export function datesOf(snapshots) {
  return distinct(snapshots.map((snapshot) => snapshot.date)).sort();
}

/** A function that adds up some of a snapshot's counts. */
export function counter(keys) {
  const indexes = keys.filter((key) => KEY_INDEX.has(key)).map((key) => KEY_INDEX.get(key));
  return ({ counts }) => indexes.reduce((sum, index) => sum + counts[index], 0);
}

function sum(list, term) {
  return list.reduce((soFar, item) => soFar + term(item), 0);
}

export function total(panel, ...keys) {
  return sum(panel, counter(keys));
}

/** The number of repositories. */
export function sizeOf(panel) {
  return sum(panel, ({ pool }) => pool ?? 1);
}

export function guessesIn(panel) {
  return sum(panel, ({ guesses }) => guesses ?? 0);
}

export function hasPools(panel) {
  return panel.some(({ pool }) => pool);
}

/** Each repository's latest snapshot on or before a day. Snapshots come oldest first. */
export function panelAt(snapshots, day) {
  const latest = new Map();
  for (const snapshot of snapshots) {
    if (snapshot.date <= day) latest.set(snapshot.repository, snapshot);
  }
  return [...latest.values()];
}

/** The measure of a population's rows that count under an item. */
export function share(population, item, of = "all") {
  return { keys: [`${population}/${item}`], of: [`${population}/${of}`] };
}

/** One share over the rows of several. */
export function together(measures) {
  return { keys: measures.flatMap(({ keys }) => keys), of: measures.flatMap(({ of }) => of) };
}

/** A measure's value over a panel, pooled or as the mean of the repositories' own values. */
export function evaluate(measure, panel, weight) {
  const [top, bottom] = [counter(measure.keys), counter(measure.of)];
  const present = panel.filter(bottom);
  const [numerator, denominator] = [sum(present, top), sum(present, bottom)];
  const isMean = weight === "mean" && panel.length > 1;
  const scale = measure.perThousand ? 1000 : 1;
  let value = null;
  if (present.length > 0) {
    value = isMean
      ? sum(present, (snapshot) => (scale * top(snapshot)) / bottom(snapshot)) / present.length
      : (scale * numerator) / denominator;
  }
  return { ...measure, panel, numerator, denominator, repositories: present.length, isMean, value };
}

/** The share of a panel's repositories that have any row under some keys. */
export function adoption(keys, panel) {
  const numerator = panel.filter(counter(keys)).length;
  return { keys, panel, numerator, denominator: panel.length, value: numerator / panel.length };
}
