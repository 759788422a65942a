// A panel is a list of snapshots with at most one of each repository, so its counts may be added up.

import { KEY_INDEX } from "./data.js";

export const END_OF_TIME = "9999-12-31";

export function distinct(values) {
  return [...new Set(values)];
}

export function sum(list, term) {
  return list.reduce((soFar, item) => soFar + term(item), 0);
}

export function datesOf(snapshots) {
  return distinct(snapshots.map((snapshot) => snapshot.date)).sort();
}

/** Each repository's latest snapshot on or before a day. Snapshots come oldest first. */
export function panelAt(snapshots, day) {
  const latest = new Map();
  for (const snapshot of snapshots) {
    if (snapshot.date <= day) latest.set(snapshot.repository, snapshot);
  }
  return [...latest.values()];
}

/** A function that adds up some of a snapshot's counts. */
export function counter(keys) {
  const indexes = keys.filter((key) => KEY_INDEX.has(key)).map((key) => KEY_INDEX.get(key));
  return ({ counts }) => sum(indexes, (index) => counts[index]);
}

export function total(panel, ...keys) {
  return sum(panel, counter(keys));
}

/** The number of repositories. */
export function sizeOf(panel) {
  return sum(panel, ({ pool }) => pool ?? 1);
}

/** The names of the repositories that stand on their own, and not in a pool. */
export function namesIn(panel) {
  return panel.filter(({ pool }) => !pool).map(({ repository }) => repository);
}

/** The number of repositories whose date is a guess. */
export function guessesIn(panel) {
  return sum(panel, ({ guesses }) => guesses ?? 0);
}

export function hasPools(panel) {
  return panel.some(({ pool }) => pool);
}
