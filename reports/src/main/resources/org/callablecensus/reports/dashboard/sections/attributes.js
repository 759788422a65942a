// The attributes of functions that code reads from its callbacks.

import { COLOURS } from "../charts/palette.js";
import { breakdown, trends } from "../charts/series.js";
import { CENSUS } from "../model/data.js";
import { share } from "../model/figures.js";
import { distinct, total } from "../model/panels.js";

const ATTRIBUTES_DRAWN = 7;
const CALLABLES = "attributes/callable";
const UNDECLARED = "attributes/undeclared";

/** Any of them, `__name__`, and then the others that are read, commonest first. */
function attributesIn(panel) {
  const reads = (name) => total(panel, `${CALLABLES}/${name}`, `${UNDECLARED}/${name}`);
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
      note: "Share of callbacks, counted by use, from which code reads one.",
      rowName: "Attribute",
      limit: ATTRIBUTES_DRAWN,
      ...breakdown(view, attributesIn(view.latest), {
        "Declared as Callable": (id) => share(CALLABLES, id),
        "Not declared callable": (id) => share(UNDECLARED, id),
      }),
    },
    ...trends(view, {
      id: "trend-attributes",
      reportTable: "attributes",
      title: "Attributes read from a Callable",
      note: "Share of the callbacks that are declared as Callable.",
      lines: [
        ["Any attribute", COLOURS.first, share(CALLABLES, "any")],
        ["__name__", COLOURS.second, share(CALLABLES, "__name__")],
      ],
    }),
  ];
}
