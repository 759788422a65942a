// Fills the present selection's figures into the catalogue's sentences, as Sentences.java does.

import { measureOf } from "./catalogue.js";
import { formatCount, formatPercent } from "./format.js";
import { sum } from "./panels.js";

const PLACEHOLDER = /\{(\w+)(?:\.([\w+]+))?(?:\|(count|total))?\}/g;

/** Leaves out each sentence with a figure that has nothing to divide, or is not counted. */
export function fillSentences(templates, view) {
  return templates.flatMap((template) => {
    let isSayable = true;
    const sentence = template.replace(PLACEHOLDER, (_, key, parts = "", form) => {
      const figures = parts.split("+").map((part) => view.figure(measureOf(key, part)));
      const added = (field) => sum(figures, (figure) => figure[field]);
      isSayable &&= figures[0].value !== null;
      if (form === "count") return formatCount(added("numerator"));
      if (form === "total") return formatCount(figures[0].denominator);
      return formatPercent(Math.min(1, added("value") * (1 + 1e-12)), added("tenths"));
    });
    return isSayable ? [sentence] : [];
  });
}
