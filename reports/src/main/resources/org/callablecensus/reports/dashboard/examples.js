// The dialog that shows rows behind a figure.

const EXAMPLES_SHOWN = 24;

/** For each key, and in it for each snapshot, the examples that the file has room for. */
const EXAMPLES = new Map();
for (const [snapshotIndex, keyIndex, path, line, code, rewrite] of CENSUS.examples) {
  const key = CENSUS.keys[keyIndex];
  const snapshot = CENSUS.snapshots[snapshotIndex];
  if (!EXAMPLES.has(key)) EXAMPLES.set(key, new Map());
  const bySnapshot = EXAMPLES.get(key);
  if (!bySnapshot.has(snapshot)) bySnapshot.set(snapshot, []);
  bySnapshot.get(snapshot).push({ snapshot, path, line, code, rewrite });
}

/** A snapshot's own examples, or else those of its repository at the nearest date that has some. */
function examplesNear(snapshot, key) {
  const distance = (other) => Math.abs(Date.parse(other.date) - Date.parse(snapshot.date));
  const [nearest] = [...(EXAMPLES.get(key) ?? [])]
    .filter(([other]) => other.repository === snapshot.repository)
    .sort(([a], [b]) => distance(a) - distance(b));
  return nearest ? nearest[1] : [];
}

/** Every repository's first example comes before any repository's second. */
function examplesOf(figure) {
  const keys = figure.examples ?? figure.keys;
  return [...figure.panel]
    .sort((a, b) => count(b, keys) - count(a, keys))
    .flatMap((snapshot) =>
      keys
        .filter((key) => count(snapshot, [key]) > 0)
        .flatMap((key) => examplesNear(snapshot, key).map((example, rank) => ({ example, rank }))),
    )
    .sort((a, b) => a.rank - b.rank)
    .slice(0, EXAMPLES_SHOWN)
    .map(({ example }) => example);
}

function placeOf({ snapshot, path, line }) {
  const place = `${snapshot.repository}/${printable(path)}:${line}`;
  if (!snapshot.link) return place;
  const [prefix, anchor] = snapshot.link;
  const href = prefix + path.split("/").map(encodeURIComponent).join("/") + anchor + line;
  return element("a", { href, target: "_blank", rel: "noreferrer" }, place);
}

function exampleElement(example) {
  const { code, rewrite } = example;
  return element(
    "div",
    { className: "example" },
    note(placeOf(example), ` · ${example.snapshot.date}`),
    element("pre", {}, printable(code)),
    rewrite && rewrite !== code ? element("pre", {}, printable(rewrite)) : null,
  );
}

function explanation(figure, examples) {
  if (examples.length === 0) {
    return figure.numerator > 0
      ? "This file has no room for examples of this figure. The tables hold every row."
      : "No row counts here.";
  }
  const borrowed = examples.some(({ snapshot }) => !figure.panel.includes(snapshot));
  return (
    "Up to three short rows of each repository, picked by a hash of their place. " +
    (figure.keys[0].startsWith("proposal_")
      ? "In blue is the proposal's spelling."
      : "In blue is the arrow of PEP 677 or, for a complex row, the hybrid proposal.") +
    (borrowed ? " Some come from the nearest date for which this file holds examples." : "")
  );
}

function showExamples(title, figure) {
  const examples = examplesOf(figure);
  byId("examples-title").textContent = title;
  byId("examples-body").replaceChildren(
    element("p", {}, element("strong", { id: "examples-figure" }, formatFigure(figure))),
    note(explanation(figure, examples)),
    ...examples.map(exampleElement),
  );
  byId("examples").showModal();
  byId("examples").scrollTop = 0;
}
