// The rows behind figures, as far as the page has room for them: see DashboardExamples.java.

import { CENSUS } from "./data.js";
import { counter } from "./panels.js";

const MOST_SHOWN = 24;

/** The bits that say whether a row is an example with tests included, with tests left out, or both. */
const WITH_TESTS = 1;
const WITHOUT_TESTS = 2;

/** The examples are parsed only when one is first needed, so that the page opens sooner. */
let store;

function stored() {
  if (store) return store;
  const { changes, examples, rows, texts } = JSON.parse(
    document.getElementById("census-examples").textContent,
  );
  const codeAt = ([path, cell, line, code]) => ({
    path: texts[path],
    cell,
    line,
    code: texts[code],
  });
  const unpacked = examples.map(([rewrite, why, own, shown]) => ({
    ...codeAt(own),
    rewrite: texts[rewrite],
    why: texts[why],
    shown: shown && codeAt(shown),
  }));
  store = { changes, rows: new Map() };
  for (const [index, key, countings, example] of rows) {
    const id = `${index} ${CENSUS.keys[key]}`;
    if (!store.rows.has(id)) store.rows.set(id, []);
    store.rows.get(id).push({ countings, ...unpacked[example] });
  }
  return store;
}

function counts(countings, { isWithoutTests }) {
  return countings & (isWithoutTests ? WITHOUT_TESTS : WITH_TESTS);
}

function examplesIn(snapshot, keys) {
  return keys.flatMap((key) =>
    (stored().rows.get(`${snapshot.index} ${key}`) ?? [])
      .filter(({ countings }) => counts(countings, snapshot))
      .map((row, rank) => ({ ...row, snapshot, rank })),
  );
}

/**
 * The `examples` under some keys in a panel's snapshots: every repository's first before any's
 * second, the largest first. The snapshots in `missing` have rows, but none on this page.
 */
export function examplesOf({ listed, counted = listed }, panel) {
  const size = counter(counted);
  const snapshots = panel.filter(size).sort((a, b) => size(b) - size(a));
  const found = snapshots.map((snapshot) => examplesIn(snapshot, listed));
  const examples = found.flat().sort((a, b) => a.rank - b.rank);
  const missing = snapshots.filter((_, index) => found[index].length === 0);
  return { examples: examples.slice(0, MOST_SHOWN), missing };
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
