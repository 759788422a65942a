// The dates of a trend, the repositories that count at each, and the caption that says so.

import { CENSUS } from "./data.js";
import { countedIn } from "./figures.js";
import { formatCount, plural } from "./format.js";
import { datesOf, guessesIn, panelAt } from "./panels.js";
import { basisOf, corpusOf, hasMeans } from "./scope.js";

const MAX_POINTS = 60;
const FEW_ROWS = 10;

/** Whether a share is of so few rows that one of them would move it by over ten points. */
export function isThin({ of, value, denominator }) {
  return Boolean(of) && value !== null && denominator < FEW_ROWS;
}

/** The dates of a trend and the panel at each. A constant panel admits no one after the first. */
export function timeline({ snapshots, state }) {
  const days = pointsOf(datesOf(snapshots).filter((day) => day >= state.from));
  let members = snapshots;
  if (state.panel && days.length > 0) {
    const founders = new Set(panelAt(snapshots, days[0]).map(({ repository }) => repository));
    members = snapshots.filter(({ repository }) => founders.has(repository));
  }
  return { members, days, panels: days.map((day) => panelAt(members, day)) };
}

/** Repositories that each have one snapshot, on different days, are no trend. */
export function isTrend({ hasHistory, snapshots, state }) {
  return hasHistory && datesOf(snapshots).filter((day) => day >= state.from).length > 1;
}

/** As trend_points in setup.sql: past 60 dates, the last of each month, or else of each quarter. */
export function pointsOf(dates) {
  const lastOf = (period) => [...new Map(dates.map((day) => [period(day), day])).values()];
  if (dates.length <= MAX_POINTS) return dates;
  const months = lastOf((day) => day.slice(0, 7));
  if (months.length <= MAX_POINTS) return months;
  return lastOf((day) => day.slice(0, 5) + Math.ceil(day.slice(5, 7) / 3));
}

/** Completes a chart with a figure for each point. `start` is an earlier day that it counts from. */
export function overTime(view, { days, panels, start }, chart) {
  const guesses = panels.map(guessesIn);
  // A mean is over the repositories that have anything to divide, and a pooled share over all.
  const isMean = hasMeans(chart);
  const sizes = panels.map((panel, row) =>
    isMean
      ? Math.max(...chart.series.map(({ figures }) => figures[row].repositories))
      : countedIn(chart.series[0].figures[row], panel),
  );
  const note =
    chart.note +
    (guesses.some(Boolean) ? " Some dates are guesses." : "") +
    (CENSUS.hasMixedMethods ? " The method changes along the way." : "");
  const scope =
    `${corpusOf(view, panels.at(-1) ?? [])}, ${start || days[0]} to ${days.at(-1)}. ` +
    (view.state.panel ? `Constant panel: only those that are there on ${days[0]}. ` : "") +
    `${sizeSentence(sizes, isMean)}${basisOf(view, isMean)}`;
  const drawnNote = chart.series.some(({ figures }) => figures.some(isThin))
    ? ` A pale point on a dotted line counts fewer than ${FEW_ROWS} cases.`
    : "";
  return { ...chart, rowName: "Date", rows: days, sizes, guesses, note, drawnNote, scope };
}

function sizeSentence(sizes, isMean) {
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  if (least === most && !isMean) return "";
  const range =
    (least < most ? `${formatCount(least)} to ` : "") + plural(most, "repository", "repositories");
  return isMean
    ? `Each mean is over those with anything to count: ${range}. `
    : `A point counts ${range}. `;
}
