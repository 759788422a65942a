// The charts behind the second headline.

import { categorySeries } from "../charts/series.js";
import { share, TERMS } from "../model/data.js";

export function needsCharts(view) {
  const evidence = ({ id }, category) => {
    const item = category === "no_evidence" && id === "none" ? category : `${id}_${category}`;
    return view.figure(share("as_needed/declared", item));
  };
  return [
    {
      id: "as-needed",
      kind: "stack",
      title: "What callbacks need",
      note: "Each once, classes aside. Undeclared ones count only if called.",
      rowName: "Callbacks",
      rows: TERMS.declarations.map(({ label }) => label),
      series: categorySeries(
        TERMS.declarations,
        ({ id }, category) => view.figure(share(`as_needed/${id}`, category)),
        TERMS.needs,
      ),
    },
    {
      id: "evidence",
      kind: "stack",
      title: "How that is known",
      note: "Share of declared callbacks, by the evidence for their category.",
      rowName: "Evidence",
      rows: TERMS.evidence.map(({ label }) => label),
      series: categorySeries(TERMS.evidence, evidence, TERMS.needs),
    },
  ];
}
