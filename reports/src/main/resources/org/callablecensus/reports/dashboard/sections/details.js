// The appendix's charts of annotations, protocols and callbacks counted by use.

import { breakdown, comparison, described, stackedFigures, stacks } from "../charts/series.js";
import { measureOf, words } from "../model/catalogue.js";
import { dominantTypes } from "../model/dominance.js";
import { formatPercent } from "../model/format.js";
import { BY_USE } from "../model/populations.js";

function typeWarnings(view) {
  const warnings = words("categories").flatMap(({ id, label }) =>
    dominantTypes(view, id).map(
      ({ name, snapshot, part }) =>
        ` ${name} of ${snapshot.repository} alone makes ${formatPercent(part)} of the declared` +
        ` callbacks under “${label}”.`,
    ),
  );
  return warnings.join("");
}

function evidenceChart(view) {
  const figureOf = ({ id }, category) => {
    const part = category === "no_evidence" && id === "none" ? category : `${id}_${category}`;
    return view.figure(measureOf("by_use_evidence", part));
  };
  return {
    id: "evidence",
    reportTable: "as_needed_evidence",
    rowName: "Evidence",
    ...described("by_use_evidence"),
    ...stacks(words("evidence"), words("needs"), figureOf),
  };
}

export function detailCharts(view) {
  return [
    {
      id: "categories",
      reportTable: "categories",
      title: "Written types and real use",
      note: "Callbacks and calls include unannotated code. They leave out classes, and what getattr looks up.",
      rowName: "Counted",
      ...stackedFigures(
        view,
        BY_USE.map(({ id }) => id),
      ),
    },
    {
      id: "as-needed",
      reportTable: "as_needed",
      title: "Callbacks, counted by use",
      note: `Here a protocol or an alias counts again for each callback that has it.${typeWarnings(view)}`,
      rowName: "Callbacks",
      ...stackedFigures(
        view,
        ["by_use_declared", "by_use_unannotated", "by_use_other"],
        words("declarations").map(({ label }) => label),
      ),
    },
    evidenceChart(view),
    {
      id: "needs",
      reportTable: "needs",
      title: "What loose and unannotated callbacks need",
      note:
        "The callbacks that the code calls, by what their calls need. A loose one is declared as" +
        " Callable[..., R] or bare Callable.",
      rowName: "Need",
      ...comparison(view, ["loose_needs", "unannotated_needs"]),
    },
    {
      id: "forms",
      reportTable: "forms",
      rowName: "Form",
      ...breakdown(view, "forms", [...words("arities"), ...words("other_forms")]),
    },
    {
      id: "protocol-features",
      reportTable: "protocol_features",
      rowName: "Feature",
      ...breakdown(view, "protocol_features"),
    },
  ];
}
