// The section "In detail".

import { breakdown, categorySeries } from "../charts/series.js";
import { TERMS } from "../model/data.js";
import { dominantTypes } from "../model/dominance.js";
import { share, together } from "../model/figures.js";
import { enumerate, formatInterval, formatPercent } from "../model/format.js";
import { intervalOf } from "../model/intervals.js";
import { NO_EVIDENCE, POPULATIONS } from "../model/populations.js";

function populationsChart(view) {
  const rows = POPULATIONS.slice(2);
  return {
    id: "categories",
    reportTable: "categories",
    kind: "stack",
    title: "Written types and real use",
    note: "Callbacks and calls include unannotated code, and leave out classes and lookups.",
    rowName: "Population",
    rows: rows.map(({ label }) => label),
    series: categorySeries(rows, ({ measure }, category) => view.figure(measure(category))),
  };
}

function typeWarnings(view) {
  const warnings = TERMS.categories.flatMap(({ id, label }) =>
    dominantTypes(view, id).map(({ name, snapshot, part }) => {
      const interval = intervalOf(view.figure(share("as_needed/declared", id)));
      return (
        `${name} of ${snapshot.repository} makes ${formatPercent(part)} of the declared ones` +
        ` under ${label}${interval ? ` (that share has ${formatInterval(interval)})` : ""}`
      );
    }),
  );
  return warnings.length > 0 ? ` Take care: ${enumerate(warnings)}.` : "";
}

function byUseCharts(view) {
  const evidence = ({ id }, category) => {
    const item = category === NO_EVIDENCE && id === "none" ? category : `${id}_${category}`;
    return view.figure(share("as_needed/declared", item));
  };
  return [
    {
      id: "as-needed",
      reportTable: "as_needed",
      kind: "stack",
      title: "Callbacks, counted by use",
      note:
        "Here a protocol or an alias counts again for each callback that has it." +
        typeWarnings(view),
      rowName: "Callbacks",
      rows: TERMS.declarations.map(({ label }) => label),
      series: categorySeries(
        TERMS.declarations,
        ({ id }, category) => view.figure(share(`as_needed/${id}`, category)),
        TERMS.needs,
      ),
    },
    {
      id: "evidence",
      reportTable: "as_needed_evidence",
      kind: "stack",
      title: "How a callback's need is known",
      note: "Share of declared callbacks, counted by use, by the evidence for their category.",
      rowName: "Evidence",
      rows: TERMS.evidence.map(({ label }) => label),
      series: categorySeries(TERMS.evidence, evidence, TERMS.needs),
    },
  ];
}

function testsChart(view) {
  const rows = [
    { label: "With tests", sides: ["outside", "inside"] },
    { label: "Without tests", sides: ["outside"] },
    { label: "Only tests", sides: ["inside"] },
  ];
  return {
    id: "tests",
    reportTable: "calls_and_tests",
    kind: "stack",
    title: "Calls with and without tests",
    note: "Share of calls. A call belongs to its own file.",
    rowName: "Calls",
    rows: rows.map(({ label }) => label),
    series: categorySeries(rows, ({ sides }, category) =>
      view.figure(together(sides.map((side) => share(`tests/${side}`, category)))),
    ),
  };
}

export function detailCharts(view) {
  const called = (population) => (id) => share(`needs/${population}`, id, "called");
  return [
    populationsChart(view),
    ...(view.isWithoutTests ? [] : [testsChart(view)]),
    ...byUseCharts(view),
    {
      id: "forms",
      reportTable: "forms",
      title: "Forms of Callable",
      note: "Share of annotations.",
      rowName: "Form",
      ...breakdown(view, [...TERMS.arities, ...TERMS.otherForms], {
        Annotations: (id) => share("forms/annotations", id),
      }),
    },
    {
      id: "protocol-features",
      reportTable: "protocol_features",
      title: "Features of callback protocols",
      note: "A protocol counts under every feature that it uses.",
      rowName: "Feature",
      ...breakdown(view, TERMS.features, {
        Protocols: (id) => share("protocol_features/protocols", id),
      }),
    },
    {
      id: "call-shapes",
      reportTable: "call_shapes",
      title: "Call shapes",
      note: "Share of calls, by whether the callback is declared callable.",
      rowName: "Shape",
      ...breakdown(view, TERMS.shapes, {
        Declared: (id) => share("call_shapes/declared", id),
        Undeclared: (id) => share("call_shapes/undeclared", id),
      }),
    },
    {
      id: "vias",
      reportTable: "call_vias",
      title: "How calls reach their callbacks",
      note: "Share of calls, classes aside. Lookups are no part of the three categories.",
      rowName: "Via",
      meanings: TERMS.vias.map(({ label }) => label),
      ...breakdown(
        view,
        TERMS.vias.map(({ id }) => ({ id, label: id })),
        { Calls: (id) => share("vias/calls", id) },
      ),
    },
    {
      id: "needs",
      reportTable: "needs",
      isWide: true,
      title: "What loose and unannotated callbacks need",
      note: "Share of those that are called, by what their calls need.",
      rowName: "Needs",
      ...breakdown(view, TERMS.categories, {
        Loose: called("loose"),
        Unannotated: called("unannotated"),
      }),
    },
  ];
}
