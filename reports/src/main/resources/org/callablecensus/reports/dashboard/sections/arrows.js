// The charts for "How much code would an arrow touch?", and where arrows would be hard to read.

import { COLOURS } from "../charts/palette.js";
import { breakdown, described, trends } from "../charts/series.js";
import { measureOf } from "../model/catalogue.js";
import { adoption } from "../model/figures.js";
import { hasPools } from "../model/panels.js";

const ANNOTATIONS = measureOf("annotations_reached");
const FILES = measureOf("files_reached");

export function arrowCharts(view) {
  const rows = {
    Annotations: view.figure(ANNOTATIONS),
    Files: view.figure(FILES),
    ...(!hasPools(view.latest) && { Repositories: adoption(FILES, view.latest) }),
  };
  return [
    {
      id: "arrow-reach",
      reportTable: "arrow_reach",
      kind: "bars",
      title: "Code that has a Callable",
      note: "The share of all annotations, files and repositories in which Callable appears.",
      rowName: "Of all",
      rows: Object.keys(rows),
      series: [{ name: "Share", colour: COLOURS.first, figures: Object.values(rows) }],
    },
    {
      id: "arrow-places",
      reportTable: "arrow_places",
      rowName: "Place",
      ...breakdown(view, "arrow_places"),
    },
  ];
}

export function moreArrowCharts(view) {
  return [
    {
      id: "arrow-headers",
      reportTable: "arrow_headers",
      rowName: "Header",
      ...breakdown(view, "arrow_headers"),
    },
    ...trends(
      view,
      {
        id: "trend-arrow-headers",
        reportTable: "arrow_headers",
        ...described("several_arrows"),
        lines: [["Two or more", COLOURS.first, measureOf("several_arrows")]],
      },
      {
        id: "trend-arrow-reach",
        reportTable: "arrow_reach",
        title: "Code that has a Callable, over time",
        note: "The share of all annotations, and of all files, in which Callable appears.",
        lines: [
          ["Annotations", COLOURS.first, ANNOTATIONS],
          ["Files", COLOURS.second, FILES],
        ],
      },
    ),
  ];
}
