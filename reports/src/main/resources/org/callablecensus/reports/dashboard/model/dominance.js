// The repositories, and the types, that make over a third of a category, as in Dominance.java.

import { measureOf } from "./catalogue.js";
import { evaluate } from "./figures.js";
import { printable } from "./format.js";
import { counter, sizeOf } from "./panels.js";
import { examplesOf } from "./rows.js";

function overAThird(figure, part) {
  return figure.panel
    .filter((snapshot) => !snapshot.pool && 3 * part(snapshot) > figure.numerator)
    .map((snapshot) => ({ snapshot, part: part(snapshot) / figure.numerator }))
    .sort((a, b) => b.part - a.part);
}

/** Each result has a `snapshot` and its `part` of the figure's rows. No repository dominates a mean. */
export function dominantRepositories(figure) {
  const isComparison = sizeOf(figure.panel) > 1 && !figure.isMean;
  return isComparison ? overAThird(figure, counter(figure.keys)) : [];
}

/** The types that over a third of a category's declared callbacks share. Each has a `name` too. */
export function dominantTypes(view, category) {
  const keys = [`leading_types/declared/${category}`];
  const figure = evaluate(measureOf("by_use_declared", category), view.latest);
  return overAThird(figure, counter(keys)).map((weight) => {
    const [type] = examplesOf({ listed: keys }, [weight.snapshot]).examples;
    return { ...weight, name: type ? printable(type.code) : "One type" };
  });
}
