// A view is what the filters select: the `latest` snapshot of each repository, all `snapshots` up to
// those, and a function that takes a `figure` of them.

import { CENSUS, SNAPSHOTS, snapshotsWithoutTests } from "./data.js";
import { evaluate } from "./figures.js";
import { END_OF_TIME, hasPools, panelAt } from "./panels.js";
import { picker } from "./state.js";

export function viewOf(state) {
  const until = state.until || END_OF_TIME;
  const isWithoutTests = Boolean(state.tests) && CENSUS.hasTests;
  const isPicked = picker(state);
  const named = (isWithoutTests ? snapshotsWithoutTests() : SNAPSHOTS).filter(({ repository }) =>
    isPicked(repository),
  );
  // A repository keeps one label through a trend: that of its latest snapshot.
  const latest = panelAt(named, until).filter(({ label }) => !state.label || label === state.label);
  const names = new Set(latest.map((snapshot) => snapshot.repository));
  const snapshots = named.filter(({ repository, date }) => names.has(repository) && date <= until);
  // A pool has no shares of single repositories to average.
  const weight = hasPools(latest) ? "" : state.weight;
  return {
    state,
    isWithoutTests,
    weight,
    latest,
    snapshots,
    hasHistory: CENSUS.hasHistory && snapshots.length > latest.length,
    figure: (measure, panel = latest) => evaluate(measure, panel, weight),
  };
}
