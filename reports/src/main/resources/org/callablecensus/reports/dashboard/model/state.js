// The state of the page lives in the fragment of its URL and nowhere else, so a link restores it.
// A word without "=" is an anchor, as in #trend-loose&tests=exclude.

export function readState() {
  const parameters = new URLSearchParams(location.hash.slice(1));
  const matching = (name, pattern) => {
    const value = parameters.get(name) ?? "";
    return pattern.test(value) ? value : "";
  };
  const day = /^\d{4}-\d\d-\d\d$/;
  return {
    repositories: matching("repositories", /^none$/),
    repository: parameters.getAll("repository"),
    exclude: parameters.getAll("exclude"),
    label: parameters.get("label") ?? "",
    tests: matching("tests", /^exclude$/),
    from: matching("from", day),
    until: matching("until", day),
    weight: matching("weight", /^mean$/),
    panel: matching("panel", /^constant$/),
    population: matching("population", /^(needed|annotations|protocols|callbacks|calls)$/),
  };
}

export function readAnchor() {
  const words = location.hash.slice(1).split("&");
  return words.find((word) => word && !word.includes("="));
}

/** The fragment of the present state with some changes. */
export function fragmentWith(changes, anchor = "") {
  const parameters = new URLSearchParams();
  for (const [name, values] of Object.entries({ ...readState(), ...changes })) {
    for (const value of [values].flat()) {
      if (value) parameters.append(name, value);
    }
  }
  return [anchor, parameters.toString()].filter(Boolean).join("&");
}

export function changeState(changes) {
  writeFragment(fragmentWith(changes));
}

/** Assigning an empty location.hash would scroll to the top. */
export function writeFragment(fragment) {
  history.pushState(null, "", `#${fragment}`);
  dispatchEvent(new HashChangeEvent("hashchange"));
}

/** A test of whether a state's ticks let a repository through. */
export function picker(state) {
  const [picked, excluded] = [new Set(state.repository), new Set(state.exclude)];
  return (name) => !state.repositories && (!picked.size || picked.has(name)) && !excluded.has(name);
}
