// A measure says what is divided by what, and a figure is its value over a panel.

import { counter, sizeOf, sum, total } from "./panels.js";

/** The number of a panel's repositories whose version of the method could count a measure. */
export function countedIn({ sinceMethod }, panel) {
  return sinceMethod ? total(panel, `sizes/method/${sinceMethod}`) : sizeOf(panel);
}

/** As Numbers.tenthsOfWhole: the parts in tenths of a percent, rounded so that they add up. */
function tenthsOfWhole(parts, whole) {
  const tenths = parts.map((part) => Math.floor((1000 * part) / whole));
  const missing = Math.round((sum(parts, Number) / whole) * 1000) - sum(tenths, Number);
  const lost = (index) => (1000 * parts[index]) % whole;
  const byLoss = [...parts.keys()].sort((a, b) => lost(b) - lost(a));
  for (const index of byLoss.slice(0, missing)) tenths[index]++;
  return tenths;
}

/** A measure's value over a panel, pooled or as the mean of the repositories' own values. */
export function evaluate(measure, panel, weight) {
  const [top, bottom] = [counter(measure.keys), counter(measure.of)];
  const isUncounted = panel.length > 0 && countedIn(measure, panel) === 0;
  const present = isUncounted ? [] : panel.filter(bottom);
  const [numerator, denominator] = [sum(present, top), sum(present, bottom)];
  const isMean = weight === "mean" && panel.length > 1;
  const scale = measure.perThousand ? 1000 : 1;
  const repositories = present.length;
  const figure = { ...measure, panel, numerator, denominator, repositories, isMean, isUncounted };
  if (repositories === 0) return { ...figure, value: null };
  const value = isMean
    ? sum(present, (snapshot) => (scale * top(snapshot)) / bottom(snapshot)) / repositories
    : (scale * numerator) / denominator;
  if (isMean || !measure.whole) return { ...figure, value, tenths: Math.round(value * 1000) };
  const parts = measure.whole.map((keys) => total(present, ...keys));
  return { ...figure, value, tenths: tenthsOfWhole(parts, denominator)[measure.position] };
}

/** The share of a panel's repositories that have any row that a measure counts. */
export function adoption({ keys, sinceMethod }, panel) {
  const numerator = panel.filter(counter(keys)).length;
  const denominator = countedIn({ sinceMethod }, panel);
  const isUncounted = denominator === 0;
  const value = isUncounted ? null : numerator / denominator;
  return { keys, sinceMethod, panel, numerator, denominator, isUncounted, value };
}
