// The attributes of functions that code reads from its callbacks.

import { COLOURS } from "../charts/palette.js";
import { comparison, described, trends } from "../charts/series.js";
import { measureOf } from "../model/catalogue.js";
import { CENSUS } from "../model/data.js";
import { distinct, total } from "../model/panels.js";

const ATTRIBUTES_DRAWN = 7;
const FIGURES = ["callable_attributes", "undeclared_attributes"];

/** The rows of the chart: any attribute, `__name__`, and then the others, commonest first. */
function attributesIn(panel) {
  const reads = (name) => total(panel, ...FIGURES.flatMap((key) => measureOf(key, name).keys));
  const names = CENSUS.keys.flatMap((key) => key.match(/^attributes\/\w+\/(__\w+__)$/)?.[1] ?? []);
  const others = names.filter(reads).sort((a, b) => reads(b) - reads(a));
  return distinct(["any", "__name__", ...others]).map((id) => ({
    id,
    label: id === "any" ? "Any of them" : id,
  }));
}

export function attributeCharts(view) {
  return [
    {
      id: "attribute-reads",
      reportTable: "attributes",
      title: "Attributes that are read",
      note: "The share of callbacks from which the code reads an attribute that Callable does not promise.",
      rowName: "Attribute",
      limit: ATTRIBUTES_DRAWN,
      ...comparison(view, FIGURES, attributesIn(view.latest)),
    },
    ...trends(view, {
      id: "trend-attributes",
      reportTable: "attributes",
      title: "Attributes read from a Callable",
      note: described("callable_attributes").note,
      lines: [
        ["Any attribute", COLOURS.first, measureOf("callable_attributes", "any")],
        ["__name__", COLOURS.second, measureOf("callable_attributes", "__name__")],
      ],
    }),
  ];
}
