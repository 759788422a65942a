// What became of loose and unannotated callbacks. A snapshot counts its repository's changes so far.

import { COLOURS } from "../charts/palette.js";
import { comparison, described, stacks } from "../charts/series.js";
import { measureOf, words } from "../model/catalogue.js";
import { datesOf, panelAt, total } from "../model/panels.js";
import { basisOf, corpusOf, hasMeans } from "../model/scope.js";
import { overTime, timeline } from "../model/timeline.js";

const OUTCOMES = ["loose_outcomes", "unannotated_outcomes"];
const TYPED_COLOURS = {
  precise: COLOURS.shorthand,
  paramspec: COLOURS.paramspec,
  protocol: COLOURS.second,
};
const VERDICT_COLOURS = { same: COLOURS.first, more: COLOURS.complex, less: COLOURS.loose };

export function changeCharts(view) {
  if (!view.hasHistory) return [];
  return [
    ...(timeline(view).days.length > 0 ? [when(view)] : []),
    overHistory(view, outcomes(view)),
  ];
}

export function hindsightCharts(view) {
  return view.hasHistory ? [overHistory(view, hindsight(view))] : [];
}

/** Gives a chart the caption of changes that are added up from the first date to the last. */
function overHistory(view, chart) {
  const dates = datesOf(view.snapshots);
  const scope =
    `Changes in ${corpusOf(view, view.latest)}, ${dates[0]} to ${dates.at(-1)}. ` +
    basisOf(view, hasMeans(chart));
  return { ...chart, scope };
}

function when(view) {
  const line = timeline(view);
  const earlier = datesOf(line.members).findLast((day) => day < view.state.from) ?? "";
  const days = [earlier, ...line.days];
  const panels = [panelAt(line.members, earlier), ...line.panels];
  const typed = words("outcomes").filter(({ id }) => id in TYPED_COLOURS);
  const series = (name, colour, terms) => {
    const keys = terms.flatMap(({ id }) => OUTCOMES.flatMap((key) => measureOf(key, id).keys));
    const figures = line.panels.map((panel, row) => {
      const value = total(panel, ...keys) - total(panels[row], ...keys);
      return { keys, panel, value, numerator: value, isCount: true, since: days[row] };
    });
    return { name, colour, figures };
  };
  const captioned = { ...line, start: earlier };
  return overTime(view, captioned, {
    id: "changes-when",
    reportTable: "changes_over_time",
    kind: "columns",
    title: "When loose and unannotated callbacks changed",
    note: "The number of callbacks that got another declaration since the date before, by what they became.",
    series: [
      ...typed.map((term) => series(term.label, TYPED_COLOURS[term.id], [term])),
      series(
        "Other",
        COLOURS.no_evidence,
        words("outcomes").filter(({ id }) => !(id in TYPED_COLOURS)),
      ),
    ],
  });
}

function outcomes(view) {
  return {
    id: "changes-outcomes",
    reportTable: "changes",
    title: "What loose and unannotated callbacks became",
    note: "The callbacks whose declaration changed at any date, by what they became.",
    rowName: "Became",
    ...comparison(view, OUTCOMES),
  };
}

function hindsight(view) {
  const rows = [...words("inferences"), { id: "any", label: "All together" }];
  const figureOf = (row, verdict) => view.figure(measureOf("hindsight", verdict, row.id));
  return {
    id: "hindsight",
    reportTable: "hindsight",
    title: "Did authors later agree with us?",
    note:
      `${described("hindsight").note} Each bar is one kind of evidence. “More” is a later` +
      " category in the order shorthand, ParamSpec, complex.",
    rowName: "Evidence",
    ...stacks(rows, words("verdicts"), figureOf, VERDICT_COLOURS),
  };
}
