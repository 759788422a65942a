// The charts for "What do callbacks need, and why?".

import { COLOURS } from "../charts/palette.js";
import { breakdown, stackedFigures } from "../charts/series.js";
import { measureOf, partsOf, words } from "../model/catalogue.js";
import { total } from "../model/panels.js";

const UNKNOWN_ASIDE = " The types of unknown need make up the rest.";

/** The reasons that are not complex, by their category. */
const CATEGORY_OF = {
  positional: "shorthand",
  dynamic: "shorthand",
  unconstrained: "shorthand",
  paramspec: "paramspec",
  variadic: "paramspec",
};

/** Puts the reasons in the order and the colours of the opening table's rows. */
function byCategory(reasons) {
  return words("categories").flatMap((category) =>
    reasons
      .filter(({ id }) => (CATEGORY_OF[id] ?? "complex") === category.id)
      .map((reason) => ({ ...reason, colour: COLOURS[category.id] })),
  );
}

export function needCharts(view) {
  const isUsed = ({ id }) => total(view.latest, ...measureOf("needed_rules", id).keys) > 0;
  const reasons = breakdown(view, "needed_reasons", byCategory(partsOf("needed_reasons")));
  const rules = breakdown(view, "needed_rules", partsOf("needed_rules").filter(isUsed));
  return [
    {
      id: "needed-reasons",
      reportTable: "needed_by_reason",
      rowName: "Need",
      ...reasons,
      note: `${reasons.note} Blue is shorthand, orange is ParamSpec or *Ts, and pink is complex.${UNKNOWN_ASIDE}`,
    },
    {
      id: "needed-rules",
      reportTable: "needed_rules",
      rowName: "Rule",
      ...rules,
      note: rules.note + UNKNOWN_ASIDE,
    },
  ];
}

export function moreNeedCharts(view) {
  const declarations = words("declarations").map(({ label }) => label);
  return [
    {
      id: "complex-reasons",
      reportTable: "needed_reasons",
      rowName: "Reason",
      ...breakdown(view, "complex_reasons"),
    },
    {
      id: "needed-types",
      reportTable: "needed_by_declaration",
      title: "What callbacks need, typed or not",
      note:
        "The first bar is the opening table's: the types that are declared as a Callable or a" +
        " protocol. The other callbacks are found only where the code calls them.",
      rowName: "Types",
      ...stackedFigures(view, ["needed", "needed_unannotated", "needed_other"], declarations),
    },
  ];
}
