// Sentences that say what is wrong with an address, or why its filters leave nothing to count.

import { SNAPSHOTS } from "./data.js";
import { enumerate, printable } from "./format.js";
import { datesOf } from "./panels.js";
import { picker, SETTINGS, writtenSettings } from "./state.js";

export function quoted(text) {
  return `“${printable(text)}”`;
}

function settingMistake([name, value]) {
  if (!Object.hasOwn(SETTINGS, name)) {
    const names = enumerate(Object.keys(SETTINGS), Infinity);
    return `The address has an unknown setting, ${quoted(name)}. The settings are ${names}.`;
  }
  const { accepts, expected } = SETTINGS[name];
  return accepts(value)
    ? []
    : `The address has ${quoted(`${name}=${value}`)}, which is ignored. The value must be ${expected}.`;
}

function unknownNames(field, names) {
  const known = new Set(SNAPSHOTS.map((snapshot) => snapshot[field]));
  return names
    .filter((name) => name && !known.has(name))
    .map((name) => `This page has no ${field} called ${quoted(name)}. Check the address.`);
}

export function hasReversedDates({ from, until }) {
  return Boolean(from && until) && from > until;
}

export function reversedDates({ from, until }) {
  return `“Trends from” (${from}) is later than “As of” (${until}), so there are no trends to draw.`;
}

export function mistakesIn(state) {
  return [
    ...writtenSettings().flatMap(settingMistake),
    ...unknownNames("repository", [...state.repository, ...state.exclude]),
    ...unknownNames("label", [state.label]),
    ...(hasReversedDates(state) ? [reversedDates(state)] : []),
  ];
}

export function whyNothingCounts(state) {
  if (SNAPSHOTS.length === 0) return "This result has no repositories.";
  const isPicked = picker(state);
  const [first] = datesOf(SNAPSHOTS.filter(({ repository }) => isPicked(repository)));
  if (!first) return "No repository is selected.";
  if (state.until && state.until < first) {
    return `Nothing was counted by ${state.until}. The first date of this selection is ${first}.`;
  }
  const when = state.until ? ` on ${state.until}` : "";
  return `None of the selected repositories has the label ${quoted(state.label)}${when}.`;
}
