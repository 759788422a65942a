// The points of a trend.

import { CENSUS, datesOf, guessesIn, panelAt, sizeOf } from "./data.js";

const MAX_POINTS = 60;

/** The dates of a trend and the panel at each. A constant panel admits no one after the first. */
export function timeline({ snapshots, state }) {
  const days = thin(datesOf(snapshots).filter((day) => day >= state.from));
  let members = snapshots;
  if (state.panel && days.length > 0) {
    const founders = new Set(panelAt(snapshots, days[0]).map(({ repository }) => repository));
    members = snapshots.filter(({ repository }) => founders.has(repository));
  }
  return { members, days, panels: days.map((day) => panelAt(members, day)) };
}

/** What every chart over time has. */
export function overTime({ days, panels }) {
  return { rowName: "Date", rows: days, sizes: panels.map(sizeOf), guesses: panels.map(guessesIn) };
}

/** What a chart over time must add to its note, also when it is saved. */
export function caveat({ panels }) {
  const guesses = panels.some(guessesIn) ? " Some dates are guesses." : "";
  return guesses + (CENSUS.hasMixedMethods ? " The method changes along the way." : "");
}

/** As trend_points in setup.sql: past 60 dates, the last of each month, or else of each quarter. */
function thin(dates) {
  const lastOf = (period) => [...new Map(dates.map((day) => [period(day), day])).values()];
  if (dates.length <= MAX_POINTS) return dates;
  const months = lastOf((day) => day.slice(0, 7));
  if (months.length <= MAX_POINTS) return months;
  return lastOf((day) => day.slice(0, 5) + Math.ceil(day.slice(5, 7) / 3));
}
