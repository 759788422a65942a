// The state of the page lives in the fragment of its URL and nowhere else, so a link restores it.
// A word without "=" is an anchor, as in #trend-loose&tests=exclude.

const isDay = (text) => /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text));
const oneOf = (...values) => ({
  accepts: (value) => values.includes(value),
  expected: values.join(", ").replace(/, (?=\w+$)/, " or "),
});
const DAY = { accepts: isDay, expected: "a date such as 2024-12-31" };
const ANY_TEXT = { accepts: () => true };

/** Every setting that an address can have. `hide` is a chart's anchor, a colon and a legend entry. */
export const SETTINGS = {
  repositories: oneOf("none"),
  repository: { ...ANY_TEXT, isList: true },
  exclude: { ...ANY_TEXT, isList: true },
  label: ANY_TEXT,
  tests: oneOf("exclude"),
  from: DAY,
  until: DAY,
  weight: oneOf("mean"),
  panel: oneOf("constant"),
  population: oneOf("needed", "annotations", "protocols", "callbacks", "calls"),
  hide: { ...ANY_TEXT, isList: true },
};

function words() {
  return location.hash.slice(1).split("&").filter(Boolean);
}

/** The name and the value of each setting as it is written in the address, valid or not. */
export function writtenSettings() {
  const settings = words().filter((word) => word.includes("="));
  return [...new URLSearchParams(settings.join("&"))].filter(([, value]) => value);
}

export function readState() {
  const written = writtenSettings();
  const read = ([name, { accepts, isList }]) => {
    const values = written.flatMap(([key, value]) => (key === name && accepts(value) ? value : []));
    return [name, isList ? values : (values[0] ?? "")];
  };
  return Object.fromEntries(Object.entries(SETTINGS).map(read));
}

export function readAnchor() {
  return words().find((word) => !word.includes("="));
}

/** Whether a state changes any figure. Hiding a line, or choosing what a chart shows, does not. */
export function isFiltered({ hide, population, ...filters }) {
  return Object.values(filters).flat().some(Boolean);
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

/** Adds a step to the history, and has the page drawn again where the reader is. */
export function changeState(changes) {
  history.pushState(null, "", `#${fragmentWith(changes, readAnchor())}`);
  dispatchEvent(new Event("statechange"));
}

export function resetState() {
  changeState(Object.fromEntries(Object.keys(SETTINGS).map((name) => [name, ""])));
}

/** A test of whether the menu of repositories lets a repository through. */
export function picker(state) {
  const [picked, excluded] = [new Set(state.repository), new Set(state.exclude)];
  return (name) => !state.repositories && (!picked.size || picked.has(name)) && !excluded.has(name);
}
