// Reads catalogue.json, which defines each figure once for the report, this page and the notebooks.

import { CENSUS } from "./data.js";

export const { opening: OPENING, questions: QUESTIONS } = CENSUS.catalogue;

const DEFINITIONS = new Map(CENSUS.catalogue.figures.map((figure) => [figure.key, figure]));

/** Drops the backticks that mark code, for the places that can show only plain text. */
export function plain(text) {
  return text.replaceAll("`", "");
}

/** One list of codes, each with its `id` and a plain `label`. */
export function words(list) {
  return CENSUS.catalogue.words[list].map((word) => ({ ...word, label: plain(word.label) }));
}

export function definitionOf(key) {
  return DEFINITIONS.get(key);
}

export function partsOf(key) {
  return words(definitionOf(key).parts);
}

/**
 * What a figure divides by what: the counts in `keys` by those in `of`. Where its parts add up to
 * 100%, `whole` has the keys of every part and `position` says which this one is. A `population`
 * takes the same share of another group of rows, such as the wrappers of one role.
 */
export function measureOf(key, part = "", population = undefined) {
  const definition = definitionOf(key);
  const fill = (ids, id) =>
    ids
      .map((one) => one.replace("{}", () => id))
      .map((one) => (population ? one.replace(/\/.*\//, () => `/${population}/`) : one));
  const siblings = definition.whole ? partsOf(key).map(({ id }) => id) : [];
  return {
    keys: fill(definition.numerator, part),
    of: fill(definition.denominator, part),
    sinceMethod: definition.since_method,
    perThousand: definition.per_thousand,
    ...(siblings.includes(part) && {
      whole: siblings.map((id) => fill(definition.numerator, id)),
      position: siblings.indexOf(part),
    }),
  };
}
