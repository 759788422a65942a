// The state of the page lives in the fragment of its URL and nowhere else, so a link restores it.

import { ANNOTATIONS, CENSUS, evaluate, hasPools, panelAt, TERMS, total } from "./data.js";

export function readState() {
  const parameters = new URLSearchParams(location.hash.slice(1));
  const matching = (name, pattern) => {
    const value = parameters.get(name) ?? "";
    return pattern.test(value) ? value : "";
  };
  const day = /^\d{4}-\d\d-\d\d$/;
  return {
    repository: parameters.getAll("repository"),
    label: parameters.get("label") ?? "",
    from: matching("from", day),
    until: matching("until", day),
    weight: matching("weight", /^mean$/),
    panel: matching("panel", /^constant$/),
    population: matching("population", /^(annotations|protocols|callbacks|calls)$/),
  };
}

export function changeState(changes) {
  const parameters = new URLSearchParams();
  for (const [name, values] of Object.entries({ ...readState(), ...changes })) {
    for (const value of [values].flat()) {
      if (value) parameters.append(name, value);
    }
  }
  writeFragment(parameters.toString());
}

/** Assigning an empty location.hash would scroll to the top. */
export function writeFragment(fragment) {
  history.pushState(null, "", `#${fragment}`);
  dispatchEvent(new HashChangeEvent("hashchange"));
}

/** What a state selects, and how its figures are taken. */
export function viewOf(state) {
  const until = state.until || "9999-12-31";
  const picked = new Set(state.repository);
  const named = CENSUS.snapshots.filter(({ repository }) => !picked.size || picked.has(repository));
  // A repository keeps one label through a trend: that of its latest snapshot.
  const latest = panelAt(named, until).filter(({ label }) => !state.label || label === state.label);
  const names = new Set(latest.map((snapshot) => snapshot.repository));
  // Untyped code has no annotations, so there the page leads with calls.
  const isUntyped = total(latest, ANNOTATIONS) === 0 && total(latest, "categories/calls/all") > 0;
  const headline = isUntyped ? "calls" : "annotations";
  // A pool has no shares of single repositories to average.
  const weight = hasPools(latest) ? "" : state.weight;
  const snapshots = named.filter(({ repository, date }) => names.has(repository) && date <= until);
  return {
    state,
    weight,
    latest,
    headline,
    snapshots,
    hasHistory: CENSUS.hasHistory && snapshots.length > latest.length,
    population: TERMS.populations.find(({ id }) => id === (state.population || headline)),
    figure: (measure, panel = latest) => evaluate(measure, panel, weight),
  };
}
