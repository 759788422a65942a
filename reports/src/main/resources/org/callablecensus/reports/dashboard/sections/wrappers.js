// What decorators and other wrappers do to a signature.

import { COLOURS } from "../charts/palette.js";
import { breakdown, trends } from "../charts/series.js";
import { TERMS } from "../model/data.js";
import { adoption, share } from "../model/figures.js";
import { hasPools } from "../model/panels.js";
import { isTrend } from "../model/timeline.js";

const NEED_COLOURS = {
  paramspec: COLOURS.paramspec,
  concatenate: COLOURS.pale,
  variadic: COLOURS.loose,
  keywords: COLOURS.complex,
  more: COLOURS.first,
};

const SIGNATURES = [
  { id: "kept", label: "Kept", colour: COLOURS.second },
  { id: "signature_replaced", label: "Replaced", colour: COLOURS.paramspec },
  { id: "signature_erased", label: "Erased", colour: COLOURS.complex },
  { id: "signature_unannotated", label: "No annotation", colour: COLOURS.first },
];

export function wrapperCharts(view) {
  const closures = ({ id, label, colour }) => [label, colour, share("wrappers/closure", id)];
  return [
    needsByRole(view),
    ...(hasPools(view.latest) ? [] : [spread(view)]),
    ...trends(
      view,
      {
        id: "trend-wrapper-signatures",
        reportTable: "wrapper_trend",
        title: "Signatures kept and erased",
        note:
          "Share of closures, as in decorators, by what their annotations do to the signature." +
          " A ParamSpec or a TypeVar keeps it; a loose type or Any erases it.",
        lines: SIGNATURES.map(closures),
      },
      {
        id: "trend-wrapper-needs",
        reportTable: "wrapper_needs",
        title: "Wrappers beyond ParamSpec",
        note: "Share of wrappers that neither ParamSpec, Concatenate nor *Ts can type.",
        lines: TERMS.wrapperNeeds
          .slice(-2)
          .map(({ id, label }) => [label, NEED_COLOURS[id], share("wrappers/any", id)]),
      },
    ),
    ...(isTrend(view) ? [] : [signatures(view)]),
  ];
}

function needsByRole(view) {
  const rows = [
    { id: "any", label: "All wrappers" },
    ...TERMS.wrapperRoles,
    { id: "applied", label: "By functions decorated" },
  ];
  return {
    id: "wrapper-needs",
    reportTable: "wrapper_needs",
    kind: "stack",
    title: "What it takes to type a wrapper",
    note:
      "A closure has its callback from an enclosing function, as in a decorator; a runner as its" +
      " own parameter. The last row weighs each decorator by the functions that it decorates.",
    rowName: "Wrappers",
    rows: rows.map(({ label }) => label),
    series: TERMS.wrapperNeeds.map(({ id, label }) => ({
      name: label,
      colour: NEED_COLOURS[id],
      figures: rows.map((row) => view.figure(share(`wrappers/${row.id}`, id))),
    })),
  };
}

function spread(view) {
  const figures = TERMS.wrapperNeeds.map(({ id }) => adoption([`wrappers/any/${id}`], view.latest));
  return {
    id: "wrapper-repositories",
    reportTable: "wrapper_reach",
    kind: "bars",
    title: "Repositories with each need",
    note: "Share of repositories with at least one such wrapper.",
    rowName: "Needs",
    rows: TERMS.wrapperNeeds.map(({ label }) => label),
    series: [{ name: "Repositories", colour: COLOURS.first, figures }],
  };
}

function signatures(view) {
  return {
    id: "wrapper-signatures",
    reportTable: "wrapper_signatures",
    title: "Signatures kept and erased",
    note: "Share of closures, as in decorators, by what their annotations do to the signature.",
    rowName: "Signature",
    ...breakdown(view, TERMS.wrapperSignatures, {
      Closures: (id) => share("wrappers/closure", `signature_${id}`),
    }),
  };
}
