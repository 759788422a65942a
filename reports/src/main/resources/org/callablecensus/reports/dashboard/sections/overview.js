// The charts right behind the headlines: why types are complex, and how the repositories differ.

import { breakdown, categorySeries } from "../charts/series.js";
import { populationControl } from "../controls/chooser.js";
import { TERMS } from "../model/data.js";
import { share } from "../model/figures.js";
import { formatCount } from "../model/format.js";
import { counter, hasPools } from "../model/panels.js";
import { chosenPopulation } from "../model/populations.js";

const REPOSITORIES_DRAWN = 15;

export function overviewCharts(view) {
  return [reasons(view), neededByDeclaration(view), byRepository(view)];
}

function reasons(view) {
  return {
    id: "complex-reasons",
    reportTable: "needed_reasons",
    title: "Why types are complex",
    note: "Share of the types that are complex as needed, by the first reason that applies.",
    rowName: "Reason",
    ...breakdown(view, TERMS.complexReasons, {
      "Of complex": (id) => share("needed_types/declared", `reason_${id}`, "complex"),
    }),
  };
}

function neededByDeclaration(view) {
  return {
    id: "needed-types",
    reportTable: "needed_by_declaration",
    kind: "stack",
    title: "What callbacks need, typed or not",
    note:
      "Each type once. The headline has those that are declared as a Callable or a protocol;" +
      " the others are known only where something calls them.",
    rowName: "Types",
    rows: TERMS.declarations.map(({ label }) => label),
    series: categorySeries(
      TERMS.declarations,
      ({ id }, category) => view.figure(share(`needed_types/${id}`, category)),
      TERMS.needs,
    ),
  };
}

function byRepository(view) {
  const population = chosenPopulation(view);
  const size = counter(population.measure("all").of);
  const listed = view.latest.filter(({ pool }) => !pool);
  const repositories = listed.filter(size).sort((a, b) => size(b) - size(a));
  const without = listed.length - repositories.length;
  return {
    id: "by-repository",
    reportTable: population.reportTables.byRepository,
    isWide: true,
    kind: "stack",
    title: "Repositories",
    note:
      `Share of ${population.subject}, largest first.` +
      (hasPools(view.latest) ? ` Only ${formatCount(listed.length)} are listed.` : "") +
      (without > 0 ? ` ${formatCount(without)} ${without === 1 ? "has" : "have"} none.` : ""),
    control: populationControl(view, "repository-population"),
    rowName: "Repository",
    rows: repositories.map(({ repository }) => repository),
    limit: REPOSITORIES_DRAWN,
    series: categorySeries(
      repositories,
      (snapshot, category) => view.figure(population.measure(category), [snapshot]),
      population.categories,
    ),
  };
}
