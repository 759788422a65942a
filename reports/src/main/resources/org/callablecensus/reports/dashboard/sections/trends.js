// The section "Over time".

import { COLOURS } from "../charts/palette.js";
import { trends } from "../charts/series.js";
import { populationControl } from "../controls/chooser.js";
import { byId, prose } from "../controls/dom.js";
import { CENSUS, TERMS } from "../model/data.js";
import { share } from "../model/figures.js";
import { formatCount, plural } from "../model/format.js";
import { hasReversedDates, reversedDates } from "../model/mistakes.js";
import { guessesIn, hasPools, sizeOf } from "../model/panels.js";
import { chosenPopulation, NEEDED, WRITTEN } from "../model/populations.js";
import { isTrend, timeline } from "../model/timeline.js";

const USES_PARAMSPEC = ["forms/annotations/uses_paramspec"];
const ANY_ANNOTATION = TERMS.categories.map(({ id }) => `categories/annotations/${id}`);
const ANY_PROTOCOL = TERMS.categories.map(({ id }) => `categories/protocols/${id}`);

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
    ? "These filters leave one snapshot of each repository. Widen them to see a trend."
    : "There is one snapshot of each repository, so there is no trend yet. Read a git history with" +
        " `census run REPOSITORY --every quarter`, or merge runs of different dates with" +
        " `census report OLD NEW --format html --out trend.html`.";
}

function trendNote(view, panels) {
  const first = plural(sizeOf(panels[0]), "repository", "repositories");
  const means = view.weight
    ? " A mean is over those that have anything to count then; their number is under each chart."
    : "";
  if (sizeOf(panels[0]) < sizeOf(panels.at(-1))) {
    return (
      `The corpus grows from ${first} to ${sizeOf(panels.at(-1))}, which can move a share by ` +
      `itself. The constant panel keeps only those that are there from the start.${means}`
    );
  }
  const late = sizeOf(view.latest) - sizeOf(panels[0]);
  const later = ` ${formatCount(late)} that joined later ${late === 1 ? "is" : "are"} left out; start the trends later to keep more.`;
  return (
    `The panel has ${first} throughout, each with its latest snapshot on or before a date.` +
    means +
    (late > 0 ? later : "")
  );
}

function categories(population) {
  return {
    reportTable: population.reportTables.overTime,
    note: `Share of ${population.subject}.`,
    lines: population.categories.map(({ id, label }) => [
      label,
      COLOURS[id],
      population.measure(id),
    ]),
  };
}

export function trendCharts(view) {
  const types = WRITTEN.measure("all").of;
  const adopters = {
    id: "trend-adopters",
    reportTable: "trend",
    title: "Repositories that use ParamSpec and callback protocols",
    note: "Share of repositories with at least one.",
    lines: [
      ["ParamSpec", COLOURS.paramspec, { keys: USES_PARAMSPEC }],
      ["Protocols", COLOURS.second, { keys: ANY_PROTOCOL }],
    ],
  };
  return trends(
    view,
    {
      id: "trend-categories",
      title: "The three categories",
      control: populationControl(view, "trend-population"),
      ...categories(chosenPopulation(view)),
    },
    { id: "trend-needed", title: "What callbacks need", ...categories(NEEDED) },
    {
      id: "trend-loose",
      reportTable: "trend",
      title: "Loose annotations",
      note: "Callable[..., R] and bare Callable, as a share of annotations.",
      lines: [["Loose", COLOURS.loose, share("forms/annotations", "loose")]],
    },
    {
      id: "trend-adoption",
      reportTable: "trend",
      title: "ParamSpec and callback protocols",
      note: "Share of annotations and protocols together. *Ts is not counted here.",
      lines: [
        ["ParamSpec", COLOURS.paramspec, { keys: USES_PARAMSPEC, of: types }],
        ["Protocols", COLOURS.second, { keys: ANY_PROTOCOL, of: types }],
      ],
    },
    ...(hasPools(view.latest) ? [] : [adopters]),
    {
      id: "trend-density",
      reportTable: "trend",
      title: "Callables per 1,000 lines",
      note: "Annotations over the lines of the files that count.",
      lines: [
        [
          "Per 1,000 lines",
          COLOURS.first,
          { keys: ANY_ANNOTATION, of: ["sizes/lines/counted"], perThousand: true },
        ],
      ],
    },
    {
      id: "trend-async",
      reportTable: "async",
      title: "Async annotations",
      note: "Those that return Awaitable or Coroutine, as a share of annotations.",
      lines: [["Async", COLOURS.first, share("forms/annotations", "async")]],
    },
  );
}
