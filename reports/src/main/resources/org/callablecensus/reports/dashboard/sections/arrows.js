// How much code a new syntax would touch, and where its arrows would be hard to read.

import { COLOURS } from "../charts/palette.js";
import { breakdown, trends } from "../charts/series.js";
import { TERMS } from "../model/data.js";
import { adoption, share } from "../model/figures.js";
import { hasPools } from "../model/panels.js";

function reach(population) {
  return share(`reach/${population}`, "callable");
}

export function arrowCharts(view) {
  const several = {
    keys: ["arrows/headers/arrows_2", "arrows/headers/arrows_3"],
    of: ["arrows/headers/all"],
  };
  return [
    reachChart(view),
    {
      id: "arrow-headers",
      reportTable: "arrow_headers",
      title: "Arrows in one def",
      note: "Share of the function headers that would have any. The def's own arrow is not counted.",
      rowName: "Header",
      ...breakdown(view, TERMS.arrowHeaders, { Headers: (id) => share("arrows/headers", id) }),
    },
    {
      id: "arrow-places",
      reportTable: "arrow_places",
      isWide: true,
      title: "Where arrows would stand",
      note: "Share of arrows. One can count in several rows.",
      rowName: "Place",
      ...breakdown(view, TERMS.arrowPlaces, { Arrows: (id) => share("arrows/arrows", id) }),
    },
    ...trends(
      view,
      {
        id: "trend-arrow-reach",
        reportTable: "arrow_reach",
        title: "Code with a Callable over time",
        note: "Share of all annotations, and of all files.",
        lines: [
          ["Annotations", COLOURS.first, reach("annotations")],
          ["Files", COLOURS.second, reach("files")],
        ],
      },
      {
        id: "trend-arrow-headers",
        reportTable: "arrow_headers",
        title: "Headers with several arrows",
        note: "Share of the function headers that would have any.",
        lines: [["Two or more", COLOURS.first, several]],
      },
    ),
  ];
}

function reachChart(view) {
  const { keys } = reach("files");
  const rows = {
    Annotations: view.figure(reach("annotations")),
    Files: view.figure(reach("files")),
    ...(!hasPools(view.latest) && { Repositories: adoption(keys, view.latest) }),
  };
  return {
    id: "arrow-reach",
    reportTable: "arrow_reach",
    kind: "bars",
    title: "Code that has a Callable",
    note: "Share of all annotations of parameters, returns and variables, and of all files and repositories.",
    rowName: "Of all",
    rows: Object.keys(rows),
    series: [{ name: "Share", colour: COLOURS.first, figures: Object.values(rows) }],
  };
}
