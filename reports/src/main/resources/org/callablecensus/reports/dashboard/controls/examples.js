// The rows behind a figure, in the dialog.

import { listingCommand } from "../model/command.js";
import { adoption } from "../model/figures.js";
import {
  enumerate,
  formatCount,
  formatFigure,
  formatInterval,
  formatPercent,
  nameOf,
  plural,
  printable,
} from "../model/format.js";
import { intervalOf } from "../model/intervals.js";
import { hasPools, total } from "../model/panels.js";
import { changesOf, examplesOf } from "../model/rows.js";
import { copyButton } from "./clipboard.js";
import { showDialog } from "./dialog.js";
import { element, note } from "./dom.js";
import { notice } from "./notices.js";

/** What the blue line under a row is, by the keys that the row counts under. */
const BLUE_LINES = [
  [/^proposal_/, "The blue line is the proposal's spelling."],
  [
    /^(forms|arrows|reach|protocol_|categories\/(annotations|protocols))/,
    "The blue line is the type as an arrow. A complex type takes an arrow with names, which PEP 677 lacks.",
  ],
  [/./, "The blue line is the signature that the callback needs."],
];

function linked(place, href) {
  return href ? element("a", { href, target: "_blank", rel: "noreferrer" }, place) : place;
}

/** A row's citation and link, as SourceLine.java and Permalinks.java write them. */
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
    shownElement(example),
  );
}

/** The call, argument or declaration that decided a row's need, with a link of its own. */
function shownElement({ snapshot, shown, path, cell, line, code }) {
  const isSamePlace = shown && shown.path === path && shown.cell === cell && shown.line === line;
  if (!shown || (isSamePlace && code.includes(shown.code))) return null;
  return element(
    "div",
    { className: "shown" },
    note("Shown by ", placeOf({ snapshot, ...shown })),
    element("pre", {}, printable(shown.code)),
  );
}

function meaningOfBlue([key]) {
  return BLUE_LINES.find(([pattern]) => pattern.test(key))[1];
}

function commandElement(keys, panel) {
  const command = listingCommand(keys, panel);
  return (
    command &&
    element(
      "div",
      { className: "command" },
      note("This command lists them all. Replace RESULT with the folder of the results."),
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
 * A figure with `misses` also shows the rows of its denominator that it does not count.
 */
function rowsOf({ keys, rows = { listed: keys }, misses, isGain, panel }) {
  const heading = (text, some) =>
    element("h3", {}, `${text}: ${formatCount(total(panel, ...some))}`);
  if (!misses) return listing(rows, panel);
  const groups = [
    [heading("It cannot spell", misses), ...listing({ listed: misses }, panel)],
    [heading("It can spell", keys), ...listing(rows, panel)],
  ];
  return (isGain ? groups.reverse() : groups).flat();
}

function changeElement({ callback, sides: [before, after], why, shown }) {
  const side = (when, { text, annotation, place, url, date }, className) => [
    note(`${when}, ${date}: ${text} · `, linked(place, url)),
    annotation ? element("pre", { className }, annotation) : null,
  ];
  const spans = shown.map(({ text, isCode, url }) =>
    isCode ? element("code", {}, text) : linked(text, url),
  );
  return element(
    "div",
    { className: "example" },
    element("strong", {}, callback),
    ...side("Before", before, ""),
    element("p", { className: "why" }, why),
    shown.length > 0 ? element("p", { className: "note shown" }, "Shown by ", ...spans) : null,
    ...side("After", after, "rewrite"),
  );
}

function changesBehind(figure) {
  const changes = changesOf(figure);
  if (changes.length > 0)
    return [extent(changes.length, figure.numerator, ""), ...changes.map(changeElement)];
  const none =
    "This page has no room for these changes. To list them, run census query on the view “changes”.";
  return [note(figure.numerator > 0 ? none : "No row counts here.")];
}

/** The figure's interval and, for a gain, the number of repositories that it comes from. */
function certainty(figure) {
  const interval = figure.of && figure.value !== null && !figure.perThousand && intervalOf(figure);
  const spread = figure.isGain && !hasPools(figure.panel) && adoption(figure, figure.panel);
  return (
    (spread?.numerator > 0 ? ` in ${plural(spread.numerator, "repository", "repositories")}` : "") +
    (interval ? `, ${formatInterval(interval)}` : "")
  );
}

export function showExamples(title, figure) {
  const isOfChanges = /^(outcomes|hindsight)\//.test(figure.keys[0]);
  const rows = () => (isOfChanges ? changesBehind(figure) : rowsOf(figure));
  const value = element("strong", { id: "examples-figure" }, formatFigure(figure));
  showDialog(
    title,
    element("p", {}, value, certainty(figure)),
    ...(figure.isUncounted ? [note("An earlier version made these results.")] : rows()),
  );
}
