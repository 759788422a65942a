// Which points of a trend are labelled, so that no two labels touch. `x` gives a row's position.

import { distinct } from "../model/panels.js";
import { widthOf } from "./palette.js";

const GAP = 14;

/** The label of each row that has room for one. It is only the year or month, if that is enough. */
export function dateLabels(days, x) {
  let length = 10;
  if (days.every((day) => day.endsWith("12-31"))) length = 4;
  else if (distinct(days.map((day) => day.slice(0, 7))).length === days.length) length = 7;
  const room = widthOf(days[0].slice(0, length)) + GAP;
  const labels = new Map();
  let previous = Infinity;
  for (let row = days.length - 1; row >= 0; row--) {
    if (previous - x(row) < room) continue;
    labels.set(row, days[row].slice(0, length));
    previous = x(row);
  }
  return labels;
}

/** The rows whose number of repositories is written: both ends, and where it changes. */
export function sizeLabels(sizes, x) {
  const last = sizes.length - 1;
  const room = widthOf(String(Math.max(...sizes))) + GAP / 2;
  const chosen = [0];
  for (let row = 1; row < last; row++) {
    const previous = chosen.at(-1);
    const hasRoom = Math.min(x(row) - x(previous), x(last) - x(row)) > room;
    if (hasRoom && sizes[row] !== sizes[previous]) chosen.push(row);
  }
  return new Set([...chosen, last]);
}
