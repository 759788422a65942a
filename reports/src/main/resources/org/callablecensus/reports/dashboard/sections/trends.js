// The charts over time.

import { showCards } from "../charts/cards.js";
import { COLOURS } from "../charts/palette.js";
import { byId, element } from "../controls/dom.js";
import { populationControl } from "../controls/filters.js";
import {
  ANNOTATIONS,
  adoption,
  CENSUS,
  guessesIn,
  hasPools,
  share,
  sizeOf,
  TERMS,
} from "../model/data.js";
import { formatCount, plural } from "../model/format.js";
import { caveat, overTime, timeline } from "../model/timeline.js";
import { LOOSE } from "./headlines.js";

const PROTOCOLS = "categories/protocols/all";
const USES_PARAMSPEC = "forms/annotations/uses_paramspec";
const ANY_ANNOTATION = TERMS.categories.map(({ id }) => `categories/annotations/${id}`);
const ANY_PROTOCOL = TERMS.categories.map(({ id }) => `categories/protocols/${id}`);

export function showTrends(view) {
  const line = timeline(view);
  const { days, panels } = line;
  // Repositories that each have one snapshot, on different days, are no trend.
  const isTrend = days.length > 1 && view.hasHistory;
  const joined = isTrend && sizeOf(panels[0]) < sizeOf(panels.at(-1));
  byId("panel-switch").hidden = !isTrend;
  byId("trend-note").className = joined || !isTrend ? "notice" : "note";
  byId("trend-note").replaceChildren(...(isTrend ? trendNote(view, panels) : noTrendNote()));
  byId("guess-note").hidden = !isTrend || !panels.some(guessesIn);
  showCards(byId("trends"), isTrend ? trendCharts(view, line) : []);
}

function noTrendNote() {
  if (CENSUS.hasHistory) {
    return ["These filters leave one snapshot of each repository. Widen them to see a trend."];
  }
  const code = (text) => element("code", {}, text);
  return [
    "There is one snapshot of each repository, so there is no trend yet. Read a git history with ",
    code("census run REPOSITORY --every quarter"),
    ", or merge runs of different dates with ",
    code("census report OLD NEW --format html --out trend.html"),
    ".",
  ];
}

function trendNote(view, panels) {
  const first = plural(sizeOf(panels[0]), "repository", "repositories");
  const rule = "At each date, a repository stands with its latest snapshot on or before it.";
  if (sizeOf(panels[0]) < sizeOf(panels.at(-1))) {
    return [
      `The corpus grows from ${first} to ${sizeOf(panels.at(-1))}, which can move a share by ` +
        "itself. The constant panel keeps only those that are there from the start.",
    ];
  }
  const leftOut = sizeOf(view.latest) - sizeOf(panels[0]);
  const later = ` ${formatCount(leftOut)} that joined later ${leftOut === 1 ? "is" : "are"} left out; start the trends later to keep more.`;
  return [`Every point counts the same ${first}.${leftOut > 0 ? later : ""} ${rule}`];
}

function trendCharts(view, line) {
  const { panels } = line;
  const over = (name, colour, measure) => ({
    name,
    colour,
    figures: panels.map((panel) => view.figure(measure, panel)),
  });
  const using = (name, colour, keys) => ({
    name,
    colour,
    figures: panels.map((panel) => adoption(keys, panel)),
  });
  const types = [ANNOTATIONS, PROTOCOLS];
  const charts = [
    {
      id: "trend-categories",
      title: "The three categories",
      note: `Share of ${view.population.id}.`,
      control: populationControl(view, "trend-population"),
      series: TERMS.categories.map(({ id, label }) =>
        over(label, COLOURS[id], share(`categories/${view.population.id}`, id)),
      ),
    },
    {
      id: "trend-loose",
      title: "Loose annotations",
      note: "Callable[..., R] and bare Callable, as a share of annotations.",
      series: [over("Loose", COLOURS.loose, LOOSE)],
    },
    {
      id: "trend-adoption",
      title: "ParamSpec and callback protocols",
      note: "Share of annotations and protocols together.",
      series: [
        over("ParamSpec", COLOURS.paramspec, { keys: [USES_PARAMSPEC], of: types }),
        over("Protocols", COLOURS.second, { keys: ANY_PROTOCOL, of: types }),
      ],
    },
    {
      id: "trend-adopters",
      title: "Repositories that use them",
      note: "Share of repositories with at least one.",
      series: [
        using("ParamSpec", COLOURS.paramspec, [USES_PARAMSPEC]),
        using("Protocols", COLOURS.second, ANY_PROTOCOL),
      ],
    },
    {
      id: "trend-density",
      title: "Callables per 1,000 lines",
      note: "Annotations over the lines of the files that count.",
      series: [
        over("Per 1,000 lines", COLOURS.first, {
          keys: ANY_ANNOTATION,
          of: ["sizes/lines/counted"],
          perThousand: true,
        }),
      ],
    },
    {
      id: "trend-async",
      title: "Async annotations",
      note: "Those that return Awaitable or Coroutine, as a share of annotations.",
      series: [over("Async", COLOURS.first, share("forms/annotations", "async"))],
    },
  ];
  const basis = `${view.weight ? "Means over repositories" : "Pooled"}. ${CENSUS.selection}`;
  return charts
    .filter(({ id }) => id !== "trend-adopters" || !hasPools(view.latest))
    .map((chart) => ({
      ...chart,
      ...overTime(line),
      kind: "lines",
      note: chart.note + caveat(line),
      basis,
    }));
}
