// The control with which a chart lets the reader choose what is counted.

import { chosenPopulation, openingColumns, POPULATIONS } from "../model/populations.js";
import { changeState } from "../model/state.js";
import { byId, element } from "./dom.js";

export function populationControl(view, id) {
  const [standard] = openingColumns(view.latest);
  const onchange = ({ target }) => {
    changeState({ population: target.value === standard.id ? "" : target.value });
    byId(id).focus({ preventScroll: true });
  };
  const chosen = chosenPopulation(view);
  return element(
    "select",
    { id, onchange, ariaLabel: "What is counted" },
    ...POPULATIONS.map((one) => new Option(one.label, one.id, false, one === chosen)),
  );
}
