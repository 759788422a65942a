// The repositories, and the types, that make over a third of a category, as in Dominance.java.

import { evaluate, share } from "./figures.js";
import { printable } from "./format.js";
import { counter, sizeOf } from "./panels.js";
import { examplesOf } from "./rows.js";

function overAThird(figure, part) {
  return figure.panel
    .filter((snapshot) => !snapshot.pool && 3 * part(snapshot) > figure.numerator)
    .map((snapshot) => ({ snapshot, part: part(snapshot) / figure.numerator }))
    .sort((a, b) => b.part - a.part);
}

/** Each with its `snapshot` and its `part` of the figure's rows. In a mean, all weigh the same. */
export function dominantRepositories(figure) {
  const isComparison = sizeOf(figure.panel) > 1 && !figure.isMean;
  return isComparison ? overAThird(figure, counter(figure.keys)) : [];
}

/** Of the declared callbacks in a category, counted by use. Each has a `name` too. */
export function dominantTypes(view, category) {
  const keys = [`leading_types/declared/${category}`];
  const figure = evaluate(share("as_needed/declared", category), view.latest);
  return overAThird(figure, counter(keys)).map((weight) => {
    const [type] = examplesOf({ listed: keys }, [weight.snapshot]).examples;
    return { ...weight, name: type ? printable(type.code) : "One type" };
  });
}
