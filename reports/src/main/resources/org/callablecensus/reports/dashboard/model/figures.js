// A measure says what is divided by what, and a figure is its value over a panel.

import { counter, sizeOf, sum, total } from "./panels.js";

/** The counts for which older results lack the columns. */
const SINCE_METHOD_3 = /^(wrappers|attributes|arrows|reach)\/|\/reason_/;

/** The measure of a population's rows that count under an item. */
export function share(population, item, of = "all") {
  return { keys: [`${population}/${item}`], of: [`${population}/${of}`] };
}

/** One share over the rows of several. */
export function together(measures) {
  return { keys: measures.flatMap(({ keys }) => keys), of: measures.flatMap(({ of }) => of) };
}

/** The number of a panel's repositories whose method could count some keys. */
export function countedIn(keys, panel) {
  return SINCE_METHOD_3.test(keys[0]) ? total(panel, "sizes/method/3") : sizeOf(panel);
}

/** A measure's value over a panel, pooled or as the mean of the repositories' own values. */
export function evaluate(measure, panel, weight) {
  const [top, bottom] = [counter(measure.keys), counter(measure.of)];
  const isUncounted = panel.length > 0 && countedIn(measure.keys, panel) === 0;
  const present = isUncounted ? [] : panel.filter(bottom);
  const [numerator, denominator] = [sum(present, top), sum(present, bottom)];
  const isMean = weight === "mean" && panel.length > 1;
  const scale = measure.perThousand ? 1000 : 1;
  let value = null;
  if (present.length > 0) {
    value = isMean
      ? sum(present, (snapshot) => (scale * top(snapshot)) / bottom(snapshot)) / present.length
      : (scale * numerator) / denominator;
  }
  const repositories = present.length;
  return { ...measure, panel, numerator, denominator, repositories, isMean, isUncounted, value };
}

/** The share of a panel's repositories that have any row under some keys. */
export function adoption(keys, panel) {
  const [numerator, denominator] = [panel.filter(counter(keys)).length, countedIn(keys, panel)];
  const isUncounted = denominator === 0;
  const value = isUncounted ? null : numerator / denominator;
  return { keys, panel, numerator, denominator, isUncounted, value };
}
