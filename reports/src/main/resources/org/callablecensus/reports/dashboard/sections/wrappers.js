// The charts for "What do decorators need?", and those of all other wrappers.

import { COLOURS } from "../charts/palette.js";
import { breakdown, described, stacks, trends } from "../charts/series.js";
import { measureOf, partsOf, words } from "../model/catalogue.js";
import { dominantRepositories } from "../model/dominance.js";
import { adoption } from "../model/figures.js";
import { formatPercent } from "../model/format.js";
import { hasPools } from "../model/panels.js";

const NEED_COLOURS = {
  paramspec: COLOURS.paramspec,
  concatenate: COLOURS.pale,
  variadic: COLOURS.loose,
  keywords: COLOURS.complex,
  more: COLOURS.first,
  kwargs_only: COLOURS.no_evidence,
};

/** A sentence for each repository that has over a third of the wrappers beyond ParamSpec. */
export function wrapperWarnings(view) {
  return dominantRepositories(view.figure(measureOf("closures_beyond"))).map(
    ({ snapshot, part }) =>
      `Of the wrappers that ParamSpec and Concatenate cannot type, ${formatPercent(part)} are in ${snapshot.repository}.`,
  );
}

export function wrapperCharts(view) {
  const needs = breakdown(view, "closure_needs");
  return [
    {
      id: "closure-needs",
      reportTable: "closure_needs",
      rowName: "Needs",
      ...needs,
      caveat: wrapperWarnings(view).join(" "),
    },
    {
      id: "wrapper-signatures",
      reportTable: "wrapper_signatures",
      rowName: "Signature",
      ...breakdown(view, "wrapper_signatures"),
    },
  ];
}

export function moreWrapperCharts(view) {
  const signature = (id) => measureOf("wrapper_signatures", id);
  const beyond = partsOf("closure_needs").filter(({ id }) => id === "keywords" || id === "more");
  return [
    needsByRole(view),
    ...(hasPools(view.latest) ? [] : [repositoriesByNeed(view)]),
    ...trends(
      view,
      {
        id: "trend-wrapper-signatures",
        reportTable: "wrapper_trend",
        title: "Signatures kept and erased",
        note:
          described("wrapper_signatures").note +
          " A ParamSpec or a TypeVar keeps it, and Callable[..., R] or Any erases it.",
        lines: [
          ["Kept", COLOURS.second, measureOf("kept_signatures")],
          ["Replaced", COLOURS.paramspec, signature("replaced")],
          ["Erased", COLOURS.complex, signature("erased")],
          ["No annotation", COLOURS.first, signature("unannotated")],
        ],
      },
      {
        id: "trend-wrapper-needs",
        reportTable: "closure_needs",
        ...described("closures_beyond"),
        lines: beyond.map(({ id, label }) => [
          label,
          NEED_COLOURS[id],
          measureOf("closure_needs", id),
        ]),
      },
    ),
  ];
}

function needsByRole(view) {
  const rows = [
    { id: "any", label: "All wrappers" },
    ...words("wrapper_roles"),
    { id: "applied", label: "By functions decorated" },
  ];
  const figureOf = (row, need) => view.figure(measureOf("wrapper_needs", need, row.id));
  return {
    id: "wrapper-needs",
    reportTable: "wrapper_needs",
    title: "What it takes to type a wrapper",
    note:
      "A wrapper passes its own *args or **kwargs on to a callback. A closure gets the callback" +
      " from an enclosing function, as in a decorator. A runner takes it as a parameter. The last" +
      " bar counts each decorator once for every function that it decorates.",
    rowName: "Wrappers",
    ...stacks(rows, partsOf("wrapper_needs"), figureOf, NEED_COLOURS),
  };
}

function repositoriesByNeed(view) {
  const needs = partsOf("wrapper_needs");
  const figures = needs.map(({ id }) => adoption(measureOf("wrapper_needs", id), view.latest));
  return {
    id: "wrapper-repositories",
    reportTable: "wrapper_reach",
    kind: "bars",
    title: "Repositories with each need",
    note: "The share of repositories that have at least one such wrapper.",
    rowName: "Needs",
    rows: needs.map(({ label }) => label),
    series: [{ name: "Repositories", colour: COLOURS.first, figures }],
  };
}
