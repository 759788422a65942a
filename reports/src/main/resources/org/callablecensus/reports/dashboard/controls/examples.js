// The dialog that shows rows behind a figure.

import { CENSUS, counter, total } from "../model/data.js";
import { formatFigure, printable } from "../model/format.js";
import { byId, element, note } from "./dom.js";

const EXAMPLES_SHOWN = 24;

/** Read when the first is asked for, so that the page opens sooner. */
let store;

/** The changes, and for each key, repository and snapshot the rows that the file has room for. */
function stored() {
  if (store) return store;
  const { changes, rows } = JSON.parse(byId("census-examples").textContent);
  store = { changes, rows: new Map() };
  const entry = (map, key, fresh) => map.get(key) ?? map.set(key, fresh).get(key);
  for (const [snapshotIndex, keyIndex, path, cell, line, code, rewrite] of rows) {
    const snapshot = CENSUS.snapshots[snapshotIndex];
    const repositories = entry(store.rows, CENSUS.keys[keyIndex], new Map());
    const snapshots = entry(repositories, snapshot.repository, new Map());
    entry(snapshots, snapshot, []).push({ snapshot, path, cell, line, code, rewrite });
  }
  return store;
}

/** A snapshot's own examples, or else those of its repository at the nearest date that has some. */
function examplesNear(snapshot, key) {
  const distance = (other) => Math.abs(Date.parse(other.date) - Date.parse(snapshot.date));
  const [nearest] = [...(stored().rows.get(key)?.get(snapshot.repository) ?? [])].sort(
    ([a], [b]) => distance(a) - distance(b),
  );
  return nearest ? nearest[1] : [];
}

/** Every repository's first example comes before any repository's second. */
function examplesOf(figure) {
  const keys = figure.examples ?? figure.keys;
  const size = counter(keys);
  return [...figure.panel]
    .sort((a, b) => size(b) - size(a))
    .flatMap((snapshot) =>
      keys
        .filter((key) => total([snapshot], key) > 0)
        .flatMap((key) => examplesNear(snapshot, key).map((example, rank) => ({ example, rank }))),
    )
    .sort((a, b) => a.rank - b.rank)
    .slice(0, EXAMPLES_SHOWN)
    .map(({ example }) => example);
}

/** The changes up to each repository's snapshot in the panel, and after `since` if there is one. */
function changesOf({ keys, panel, since = "" }) {
  const until = new Map(panel.map(({ repository, date }) => [repository, date]));
  return stored()
    .changes.filter((change) => change.keys.some((key) => keys.includes(key)))
    .filter(({ repository, sides: [, { date }] }) => since < date && date <= until.get(repository))
    .slice(0, EXAMPLES_SHOWN);
}

function linked(place, href) {
  return href ? element("a", { href, target: "_blank", rel: "noreferrer" }, place) : place;
}

/** As Place.java and Permalinks.java write them. */
function placeOf({ snapshot, path, cell, line }) {
  const place = `${snapshot.repository}/${printable(path)}${cell ? `:cell ${cell}` : ""}:${line}`;
  if (!snapshot.link) return place;
  const [prefix, anchor] = snapshot.link;
  const file = prefix + path.split("/").map(encodeURIComponent).join("/");
  return linked(place, cell ? file : file + anchor + line);
}

function changeElement({ callback, sides }) {
  return element(
    "div",
    { className: "example" },
    element("pre", {}, callback),
    ...sides.map(({ text, place, url, date }, index) =>
      note(
        `${index === 0 ? "Before" : "After"}, ${date}: ${printable(text)} · `,
        linked(place, url),
      ),
    ),
  );
}

function exampleElement(example) {
  const { code, rewrite } = example;
  return element(
    "div",
    { className: "example" },
    note(placeOf(example), ` · ${example.snapshot.taken ?? example.snapshot.date}`),
    element("pre", {}, printable(code)),
    rewrite && rewrite !== code ? element("pre", {}, printable(rewrite)) : null,
  );
}

function isOfChanges({ keys }) {
  return /^(outcomes|hindsight)\//.test(keys[0]);
}

function explanation(figure, examples) {
  if (examples.length === 0) {
    return figure.numerator > 0
      ? "This file has no room for examples of this figure. The tables hold every row."
      : "No row counts here.";
  }
  if (isOfChanges(figure)) return "Some of these changes, picked by a hash of their place.";
  const borrowed = examples.some(({ snapshot }) => !figure.panel.includes(snapshot));
  return (
    "Up to three short rows of each repository, picked by a hash of their place. " +
    (figure.keys[0].startsWith("proposal_")
      ? "In blue is the proposal's spelling."
      : "In blue is the arrow of PEP 677 or, for a complex row, the hybrid proposal.") +
    (borrowed ? " Some come from the nearest date for which this file holds examples." : "")
  );
}

export function showExamples(title, figure) {
  const examples = isOfChanges(figure) ? changesOf(figure) : examplesOf(figure);
  byId("examples-title").textContent = title;
  byId("examples-body").replaceChildren(
    element("p", {}, element("strong", { id: "examples-figure" }, formatFigure(figure))),
    note(explanation(figure, examples)),
    ...examples.map(isOfChanges(figure) ? changeElement : exampleElement),
  );
  byId("examples").showModal();
  byId("examples").scrollTop = 0;
}
