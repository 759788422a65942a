// What became of loose and unannotated callbacks. A snapshot counts its repository's changes so far.

import { COLOURS } from "../charts/palette.js";
import { breakdown } from "../charts/series.js";
import { TERMS } from "../model/data.js";
import { share } from "../model/figures.js";
import { datesOf, panelAt, total } from "../model/panels.js";
import { basisOf, corpusOf, hasMeans } from "../model/scope.js";
import { overTime, timeline } from "../model/timeline.js";

const POPULATIONS = ["loose", "unannotated"];
const TYPED_COLOURS = {
  precise: COLOURS.shorthand,
  paramspec: COLOURS.paramspec,
  protocol: COLOURS.second,
};
const VERDICT_COLOURS = { same: COLOURS.first, more: COLOURS.complex, less: COLOURS.loose };

export function changeCharts(view) {
  if (!view.hasHistory) return [];
  const totals = [outcomes(view), hindsight(view)].map((chart) => overHistory(view, chart));
  return timeline(view).days.length > 0 ? [when(view), ...totals] : totals;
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
  const typed = TERMS.outcomes.filter(({ id }) => id in TYPED_COLOURS);
  const series = (name, colour, terms) => {
    const keys = terms.flatMap(({ id }) => POPULATIONS.map((was) => `outcomes/${was}/${id}`));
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
    isWide: true,
    title: "When loose and unannotated callbacks changed",
    note: "Their number, by what they became since the date before.",
    series: [
      ...typed.map((term) => series(term.label, TYPED_COLOURS[term.id], [term])),
      series(
        "Other",
        COLOURS.no_evidence,
        TERMS.outcomes.filter((term) => !typed.includes(term)),
      ),
    ],
  });
}

function outcomes(view) {
  return {
    id: "changes-outcomes",
    reportTable: "changes",
    title: "What loose and unannotated callbacks became",
    note: "Share of those whose declaration changed, in the whole history. Classes are left out.",
    rowName: "Became",
    ...breakdown(view, TERMS.outcomes, {
      "Was loose": (id) => share("outcomes/loose", id),
      "Was unannotated": (id) => share("outcomes/unannotated", id),
    }),
  };
}

function hindsight(view) {
  return {
    id: "hindsight",
    reportTable: "hindsight",
    kind: "stack",
    title: "Hindsight",
    note: "The category that was inferred from each kind of evidence, against the one that the author then chose.",
    rowName: "Evidence",
    rows: TERMS.inferences.map(({ label }) => label),
    series: TERMS.verdicts.map(({ id, label }) => ({
      name: label,
      colour: VERDICT_COLOURS[id],
      figures: TERMS.inferences.map((term) => view.figure(share(`hindsight/${term.id}`, id))),
    })),
  };
}
