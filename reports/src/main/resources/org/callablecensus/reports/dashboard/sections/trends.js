// The charts for "How has this changed?", and the other trends of annotations.

import { COLOURS } from "../charts/palette.js";
import { described, trends } from "../charts/series.js";
import { populationControl } from "../controls/chooser.js";
import { byId, prose } from "../controls/dom.js";
import { measureOf } from "../model/catalogue.js";
import { CENSUS } from "../model/data.js";
import { formatCount, plural } from "../model/format.js";
import { hasReversedDates, reversedDates } from "../model/mistakes.js";
import { guessesIn, hasPools, sizeOf } from "../model/panels.js";
import { chosenPopulation, NEEDED } from "../model/populations.js";
import { isTrend, timeline } from "../model/timeline.js";

const NEWER_FORMS = [
  ["ParamSpec", COLOURS.paramspec, measureOf("paramspec_types")],
  ["Protocols", COLOURS.second, measureOf("protocol_types")],
];

export function showTrendNotes(view) {
  const { panels } = timeline(view);
  const isDrawn = isTrend(view);
  const joined = isDrawn && sizeOf(panels[0]) < sizeOf(panels.at(-1));
  byId("panel-switch").hidden = !isDrawn;
  byId("trend-note").className = joined || !isDrawn ? "notice" : "note";
  byId("trend-note").replaceChildren(
    ...prose(isDrawn ? trendNote(view, panels) : noTrendNote(view)),
  );
  byId("guess-note").hidden = !isDrawn || !panels.some(guessesIn);
}

function noTrendNote({ state, hasHistory }) {
  if (hasReversedDates(state)) return reversedDates(state);
  if (hasHistory) return `A trend needs two dates. Set “Trends from” earlier than ${state.from}.`;
  return CENSUS.hasHistory
    ? "These filters leave one date for each repository. Widen them to see a trend."
    : "There is no trend yet. Read a git history with `census run REPOSITORY --every quarter`, or" +
        " merge runs of different dates with `census report OLD NEW --out trend.html`.";
}

function trendNote(view, panels) {
  const first = plural(sizeOf(panels[0]), "repository", "repositories");
  const means = view.weight
    ? " A mean is over the repositories that have anything to count at that date."
    : "";
  if (sizeOf(panels[0]) < sizeOf(panels.at(-1))) {
    return (
      `The charts start with ${first} and end with ${formatCount(sizeOf(panels.at(-1)))}, and new ` +
      `repositories can move a share by themselves. Tick “Constant panel” to leave them out.${means}`
    );
  }
  const late = sizeOf(view.latest) - sizeOf(panels[0]);
  const later = ` The charts leave out ${formatCount(late)} that joined later. Start the trends later to keep more.`;
  return `Every point counts the same ${first}.${means}${late > 0 ? later : ""}`;
}

function categories({ label, note, reportTables, categories, measure }) {
  return {
    title: `${label}, over time`,
    reportTable: reportTables.overTime,
    note,
    lines: categories.map(({ id, label }) => [label, COLOURS[id], measure(id)]),
  };
}

export function trendCharts(view) {
  return trends(
    view,
    {
      id: "trend-categories",
      control: populationControl(view, "trend-population"),
      ...categories(chosenPopulation(view)),
    },
    { id: "trend-needed", ...categories(NEEDED) },
  );
}

export function moreTrendCharts(view) {
  const adopters = {
    id: "trend-adopters",
    reportTable: "trend",
    title: "Repositories that use ParamSpec and callback protocols",
    note: "The share of repositories that have at least one.",
    isAdoption: true,
    lines: NEWER_FORMS,
  };
  return trends(
    view,
    {
      id: "trend-loose",
      reportTable: "trend",
      ...described("loose"),
      lines: [["Loose", COLOURS.loose, measureOf("loose")]],
    },
    {
      id: "trend-adoption",
      reportTable: "trend",
      title: "ParamSpec and callback protocols",
      note: "The share of all types as written. *Ts does not count as ParamSpec here.",
      lines: NEWER_FORMS,
    },
    ...(hasPools(view.latest) ? [] : [adopters]),
    {
      id: "trend-density",
      reportTable: "trend",
      ...described("density"),
      lines: [["Per 1,000 lines", COLOURS.first, measureOf("density")]],
    },
    {
      id: "trend-async",
      reportTable: "async",
      ...described("async_annotations"),
      title: "Async annotations",
      lines: [["Async", COLOURS.first, measureOf("async_annotations")]],
    },
  );
}
