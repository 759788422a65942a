// The charts for "How far can these figures be trusted?".

import { stacks } from "../charts/series.js";
import { populationControl } from "../controls/chooser.js";
import { formatCount, plural } from "../model/format.js";
import { counter, hasPools } from "../model/panels.js";
import { chosenPopulation } from "../model/populations.js";
import { hindsightCharts } from "./changes.js";

const REPOSITORIES_DRAWN = 15;

export function trustCharts(view) {
  return [byRepository(view), ...hindsightCharts(view)];
}

function byRepository(view) {
  const population = chosenPopulation(view);
  const size = counter(population.measure("").of);
  const listed = view.latest.filter(({ pool }) => !pool);
  const repositories = listed.filter(size).sort((a, b) => size(b) - size(a));
  const without = listed.length - repositories.length;
  return {
    id: "by-repository",
    reportTable: population.reportTables.byRepository,
    title: "Repositories",
    note:
      `${population.note} The repository with the most comes first.` +
      (hasPools(view.latest) ? ` Only ${formatCount(listed.length)} are listed.` : "") +
      (without > 0 ? ` ${plural(without, "repository has", "repositories have")} none.` : ""),
    control: populationControl(view, "repository-population"),
    rowName: "Repository",
    limit: REPOSITORIES_DRAWN,
    ...stacks(
      repositories.map((snapshot) => ({ snapshot, label: snapshot.repository })),
      population.categories,
      ({ snapshot }, category) => view.figure(population.measure(category), [snapshot]),
    ),
  };
}
