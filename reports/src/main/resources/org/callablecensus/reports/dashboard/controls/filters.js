// The bar of filters. They write to the URL, and show what it says.

import { CENSUS, SNAPSHOTS } from "../model/data.js";
import { datesOf, distinct, END_OF_TIME, hasPools, panelAt, sizeOf } from "../model/panels.js";
import { changeState, writeFragment } from "../model/state.js";
import { byId } from "./dom.js";
import { setUpMenu, showMenu } from "./menu.js";

const FILTERS = byId("filters");
const LABELS = distinct(SNAPSHOTS.map(({ label }) => label))
  .filter(Boolean)
  .sort();
const DATES = datesOf(SNAPSHOTS);
const HAS_SEVERAL = sizeOf(panelAt(SNAPSHOTS, END_OF_TIME)) > 1;

export function setUpFilters() {
  setUpMenu();
  for (const select of FILTERS.querySelectorAll("select")) {
    select.onchange = () => changeState({ [select.name]: select.value });
  }
  FILTERS.elements.panel.onchange = ({ target }) =>
    changeState({ panel: target.checked && "constant" });
  FILTERS.onsubmit = (event) => event.preventDefault();
  byId("reset").onclick = () => writeFragment("");
  byId("filters-toggle").onclick = ({ currentTarget: toggle }) => {
    toggle.ariaExpanded = String(toggle.ariaExpanded !== "true");
  };
}

export function showFilters({ state, latest, weight, isWithoutTests }) {
  const isFiltered = Object.values(state).flat().some(Boolean);
  const { elements } = FILTERS;
  FILTERS.hidden = SNAPSHOTS.length < 2 && !CENSUS.hasTests && !isFiltered;
  offer("label", "Any", LABELS, state.label);
  offer("from", "The start", DATES.slice(0, -1), state.from);
  offer("until", "Latest", DATES.slice(0, -1).reverse(), state.until);
  elements.tests.value = state.tests;
  elements.tests.parentNode.hidden = !CENSUS.hasTests;
  elements.weight.value = state.weight;
  elements.weight.parentNode.hidden = !HAS_SEVERAL || hasPools(latest);
  elements.panel.checked = Boolean(state.panel);
  byId("reset").hidden = !isFiltered;
  byId("filters-summary").textContent = [
    showMenu(state),
    state.label,
    isWithoutTests && "without tests",
    state.until && `as of ${state.until}`,
    weight && "means",
  ]
    .filter(Boolean)
    .join(" · ");
}

/** A value from the URL is offered even if the data lacks it, so the control never misleads. */
function offer(name, anyLabel, values, chosen) {
  const select = FILTERS.elements[name];
  const all = distinct([...values, chosen]).filter(Boolean);
  select.replaceChildren(new Option(anyLabel, ""), ...all.map((value) => new Option(value, value)));
  select.value = chosen;
  select.parentNode.hidden = all.length === 0;
}
