// The rows behind a figure, in the dialog.

import { listingCommand } from "../model/command.js";
import {
  enumerate,
  formatCount,
  formatFigure,
  formatPercent,
  nameOf,
  printable,
} from "../model/format.js";
import { total } from "../model/panels.js";
import { changesOf, examplesOf } from "../model/rows.js";
import { copyButton } from "./clipboard.js";
import { showDialog } from "./dialog.js";
import { element, note } from "./dom.js";
import { notice } from "./notices.js";

const ARROW = "In blue is the arrow of PEP 677 or, for a complex type, the hybrid proposal.";
const SUGGESTED = "In blue is the narrowest type that serves the calls.";

function linked(place, href) {
  return href ? element("a", { href, target: "_blank", rel: "noreferrer" }, place) : place;
}

/** As SourceLine.java and Permalinks.java write them. */
function placeOf({ snapshot, path, cell, line }) {
  const source = snapshot.repository + (snapshot.version ? ` ${snapshot.version}, ` : "/");
  const place = `${source}${printable(path)}${cell ? `:cell ${cell}` : ""}:${line}`;
  if (!snapshot.link) return place;
  const [prefix, anchor] = snapshot.link;
  const file = prefix + path.split("/").map(encodeURIComponent).join("/");
  return linked(place, cell ? file : file + anchor + line);
}

function exampleElement(example) {
  const { code, rewrite, why } = example;
  const isRewritten = rewrite && rewrite !== code;
  return element(
    "div",
    { className: "example" },
    note(placeOf(example), ` · ${example.snapshot.taken ?? example.snapshot.date}`),
    element("pre", {}, printable(code)),
    isRewritten ? element("pre", { className: "rewrite" }, printable(rewrite)) : null,
    why ? element("p", { className: "why" }, printable(why)) : null,
  );
}

function meaningOfBlue([key]) {
  if (key.startsWith("proposal_")) return "In blue is the proposal's spelling.";
  return /^(forms|arrows|protocol_|categories\/(annotations|protocols))/.test(key)
    ? ARROW
    : SUGGESTED;
}

function commandElement(keys, panel) {
  const command = listingCommand(keys, panel);
  return (
    command &&
    element(
      "div",
      { className: "command" },
      note("This lists them all, with the result's folder for RESULT:"),
      element("pre", {}, command),
      element(
        "div",
        { className: "actions" },
        copyButton("Copy the command", () => command),
      ),
    )
  );
}

function extent(shown, all, more) {
  let words = `Here ${shown === 1 ? "is" : "are"} ${shown} of the ${formatCount(all)}.`;
  if (shown >= all) words = all === 1 ? "Here is the only one." : `Here are all ${all}.`;
  return element("p", { className: "note extent" }, `${words} ${more}`);
}

function missingNote(missing, counted, panel) {
  const part = (some) => formatPercent(total(some, ...counted) / total(panel, ...counted));
  const names = missing.map((snapshot) => `${nameOf(snapshot)} (${part([snapshot])})`);
  return notice(
    `This page has no room for rows from ${enumerate(names)}.` +
      (missing.length > 1 ? ` Together they make ${part(missing)} of the count.` : ""),
  );
}

/** Some of the rows under the keys in `listed`, and how to get the rest. */
function listing({ listed, counted = listed }, panel) {
  const size = total(panel, ...counted);
  if (size === 0) return [note("No row counts here.")];
  const { examples, missing } = examplesOf({ listed, counted }, panel);
  const hasBlue = examples.some(({ code, rewrite }) => rewrite && rewrite !== code);
  return [
    examples.length > 0 && extent(examples.length, size, hasBlue ? meaningOfBlue(listed) : ""),
    missing.length > 0 && missingNote(missing, counted, panel),
    ...examples.map(exampleElement),
    commandElement(listed, panel),
  ];
}

/**
 * A figure that counts something else than rows, such as characters, says in `rows` which they are.
 * A figure with `misses` shows those first: the rows of its denominator that it does not count.
 */
function rowsOf({ keys, rows = { listed: keys }, misses, panel }) {
  const heading = (text, some) =>
    element("h3", {}, `${text}: ${formatCount(total(panel, ...some))}`);
  if (!misses) return listing(rows, panel);
  return [
    heading("It cannot spell", misses),
    ...listing({ listed: misses }, panel),
    heading("It can spell", keys),
    ...listing(rows, panel),
  ];
}

function changeElement({ callback, sides }) {
  return element(
    "div",
    { className: "example" },
    element("strong", {}, callback),
    ...sides.flatMap(({ text, annotation, place, url, date }, index) => [
      note(`${index === 0 ? "Before" : "After"}, ${date}: ${text} · `, linked(place, url)),
      annotation ? element("pre", { className: index ? "rewrite" : "" }, annotation) : null,
    ]),
  );
}

function changesBehind(figure) {
  const changes = changesOf(figure);
  if (changes.length > 0)
    return [extent(changes.length, figure.numerator, ""), ...changes.map(changeElement)];
  const none = "This page has no room for these rows. The view changes of census query has them.";
  return [note(figure.numerator > 0 ? none : "No row counts here.")];
}

export function showExamples(title, figure) {
  const isOfChanges = /^(outcomes|hindsight)\//.test(figure.keys[0]);
  const rows = () => (isOfChanges ? changesBehind(figure) : rowsOf(figure));
  showDialog(
    title,
    element("p", {}, element("strong", { id: "examples-figure" }, formatFigure(figure))),
    ...(figure.isUncounted ? [note("An earlier method made this snapshot.")] : rows()),
  );
}
