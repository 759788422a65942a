// A chart's legend, as buttons that hide and show its series. The address says which are hidden.

import { button, byId, element } from "../controls/dom.js";
import { changeState, readState } from "../model/state.js";

export function legendEntry(chart, seriesName) {
  return `${chart.id}:${seriesName}`;
}

export function legendElement(chart) {
  const { hide } = readState();
  const entries = chart.series.map(({ name, colour }, index) => {
    const entry = legendEntry(chart, name);
    const isShown = !hide.includes(entry);
    const toggle = () => {
      changeState({ hide: isShown ? [...hide, entry] : hide.filter((other) => other !== entry) });
      byId(chart.id).querySelector(".legend").children[index].focus({ preventScroll: true });
    };
    const swatch = element("span", { className: "swatch", style: `--colour: ${colour}` });
    if (chart.kind === "lines") swatch.classList.add(`symbol-${index}`);
    return button([swatch, name], toggle, { ariaPressed: String(isShown) });
  });
  return element("div", { className: "legend", role: "group", ariaLabel: "Shown" }, ...entries);
}
