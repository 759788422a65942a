// The rows behind figures, as far as the page has room for them: see DashboardExamples.java.

import { CENSUS } from "./data.js";
import { counter } from "./panels.js";

const MOST_SHOWN = 24;

/** The bits that say in which of the two countings a row is an example. */
const WITH_TESTS = 1;
const WITHOUT_TESTS = 2;

/** Read when the first is asked for, so that the page opens sooner. */
let store;

function stored() {
  if (store) return store;
  const { changes, rows, texts } = JSON.parse(
    document.getElementById("census-examples").textContent,
  );
  store = { changes, rows: new Map() };
  for (const [index, key, countings, cell, line, ...textIndexes] of rows) {
    const [path, code, rewrite, why] = textIndexes.map((text) => texts[text]);
    const id = `${index} ${CENSUS.keys[key]}`;
    if (!store.rows.has(id)) store.rows.set(id, []);
    store.rows.get(id).push({ countings, path, cell, line, code, rewrite, why });
  }
  return store;
}

function counts(countings, { isWithoutTests }) {
  return countings & (isWithoutTests ? WITHOUT_TESTS : WITH_TESTS);
}

/** Only rows of the figure's own snapshots. Every repository's first comes before any's second. */
export function examplesOf({ keys, panel }) {
  const size = counter(keys);
  const own = (snapshot, key) =>
    (stored().rows.get(`${snapshot.index} ${key}`) ?? [])
      .filter(({ countings }) => counts(countings, snapshot))
      .map((row, rank) => ({ ...row, snapshot, rank }));
  return panel
    .filter(size)
    .sort((a, b) => size(b) - size(a))
    .flatMap((snapshot) => keys.flatMap((key) => own(snapshot, key)))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_SHOWN);
}

/** The changes up to each repository's snapshot in the panel, and after `since` if there is one. */
export function changesOf({ keys, panel, since = "" }) {
  const until = new Map(panel.map(({ repository, date }) => [repository, date]));
  return stored()
    .changes.filter((change) => change.keys.some((key) => keys.includes(key)))
    .filter(({ repository, sides: [, { date }] }) => since < date && date <= until.get(repository))
    .filter(({ countings }) => counts(countings, panel[0]))
    .slice(0, MOST_SHOWN);
}
