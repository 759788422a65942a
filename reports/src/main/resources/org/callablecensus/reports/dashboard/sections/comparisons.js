// The charts of the latest snapshots.

import { breakdown, categorySeries } from "../charts/series.js";
import { populationControl } from "../controls/filters.js";
import { counter, hasPools, share, TERMS, together } from "../model/data.js";
import { formatCount } from "../model/format.js";
import { needsCharts } from "./needs.js";

const REPOSITORIES_DRAWN = 15;

export function overviewCharts(view) {
  const population = `categories/${view.population.id}`;
  const size = counter([`${population}/all`]);
  const listed = view.latest.filter(({ pool }) => !pool);
  const repositories = listed.filter(size).sort((a, b) => size(b) - size(a));
  const without = listed.length - repositories.length;
  return [
    ...needsCharts(view),
    {
      id: "categories",
      kind: "stack",
      title: "Written types and real use",
      note: "Callbacks and calls include unannotated code, and leave out classes and lookups.",
      rowName: "Population",
      rows: TERMS.populations.map(({ label }) => label),
      series: categorySeries(TERMS.populations, ({ id }, category) =>
        view.figure(share(`categories/${id}`, category)),
      ),
    },
    testsChart(view),
    {
      id: "by-repository",
      isWide: true,
      kind: "stack",
      title: "Repositories",
      note:
        `Share of ${view.population.id}, largest first.` +
        (hasPools(view.latest) ? ` Only ${formatCount(listed.length)} are listed.` : "") +
        (without > 0 ? ` ${formatCount(without)} ${without === 1 ? "has" : "have"} none.` : "") +
        (repositories.length > REPOSITORIES_DRAWN
          ? ` The table has all ${formatCount(repositories.length)}.`
          : ""),
      control: populationControl(view, "repository-population"),
      rowName: "Repository",
      rows: repositories.map(({ repository }) => repository),
      limit: REPOSITORIES_DRAWN,
      series: categorySeries(repositories, (snapshot, category) =>
        view.figure(share(population, category), [snapshot]),
      ),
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

export function proposalCharts(view) {
  const proposals = TERMS.proposals.map(({ id }) => ({ id, label: id }));
  const meanings = TERMS.proposals.map(({ label }) => label);
  const coverage = (subject) => (id) =>
    share(`proposal_coverage/${id}`, `${subject}_spelled`, subject);
  const length = (subject) => (id) => ({
    ...share(`proposal_lengths/${id}`, `${subject}_characters`, `${subject}_today`),
    examples: coverage(subject)(id).keys,
  });
  return [
    {
      id: "proposal-coverage",
      title: "What each proposal can spell",
      note: "Share of outermost Callables and of callback protocols. Shorthand is PEP 677.",
      rowName: "Proposal",
      meanings,
      ...breakdown(view, proposals, {
        Callables: coverage("callable"),
        Protocols: coverage("protocol"),
      }),
    },
    {
      id: "proposal-length",
      title: "Length against today's spelling",
      note: "Characters, over the types that both can spell. Below 100% is shorter.",
      rowName: "Proposal",
      meanings,
      ...breakdown(view, proposals, {
        Callables: length("callable"),
        Protocols: length("protocol"),
      }),
    },
  ];
}

export function detailCharts(view) {
  const called = (population) => (id) => share(`needs/${population}`, id, "called");
  return [
    {
      id: "forms",
      title: "Forms of Callable",
      note: "Share of annotations.",
      rowName: "Form",
      ...breakdown(view, [...TERMS.arities, ...TERMS.otherForms], {
        Annotations: (id) => share("forms/annotations", id),
      }),
    },
    {
      id: "protocol-features",
      title: "Features of callback protocols",
      note: "A protocol counts under every feature that it uses.",
      rowName: "Feature",
      ...breakdown(view, TERMS.features, {
        Protocols: (id) => share("protocol_features/protocols", id),
      }),
    },
    {
      id: "call-shapes",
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
