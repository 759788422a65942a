// The bar of filters. Its controls write to the address, and show what the address says.

import { CENSUS, SNAPSHOTS } from "../model/data.js";
import { formatCount } from "../model/format.js";
import { datesOf, distinct, END_OF_TIME, hasPools, panelAt, sizeOf } from "../model/panels.js";
import { changeState, resetState } from "../model/state.js";
import { isTrend, timeline } from "../model/timeline.js";
import { button, byId } from "./dom.js";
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
  byId("reset").onclick = () => {
    resetState();
    focusFilters();
  };
  byId("filters-toggle").onclick = ({ currentTarget: toggle }) => {
    toggle.ariaExpanded = String(toggle.ariaExpanded !== "true");
    measureBars();
  };
}

function focusFilters() {
  const isFolded = byId("filters-toggle").offsetParent !== null;
  byId(isFolded ? "filters-toggle" : "repositories-summary").focus({ preventScroll: true });
}

/** A button for keyboard users that leads from a chart to the filters, which then lead back. */
export function filtersShortcut(cardId) {
  const back = byId("back-to-chart");
  const go = () => {
    back.hidden = false;
    back.onclick = () => {
      back.hidden = true;
      byId(cardId)?.querySelector("h3 a").focus();
    };
    focusFilters();
  };
  return button("Go to the filters", go, { className: "shortcut" });
}

export function showFilters(view) {
  const { state, latest, weight, isWithoutTests } = view;
  const hasSettings = Object.values(state).flat().some(Boolean);
  const { elements } = FILTERS;
  byId("controls").hidden = SNAPSHOTS.length < 2 && !CENSUS.hasTests && !hasSettings;
  offer("label", "Any", LABELS, state.label);
  offer("from", "The start", DATES.slice(0, -1), state.from);
  offer("until", "Latest", DATES.slice(0, -1).reverse(), state.until);
  elements.tests.value = state.tests;
  elements.tests.parentNode.hidden = !CENSUS.hasTests;
  elements.weight.value = state.weight;
  elements.weight.parentNode.hidden = !HAS_SEVERAL || hasPools(latest);
  elements.panel.checked = Boolean(state.panel);
  byId("reset").classList.toggle("invisible", !hasSettings);
  const repositories = showMenu(view) + constantPanel(view);
  byId("repositories-summary").textContent = repositories;
  byId("filters-summary").textContent = [
    repositories,
    state.label && `labelled ${state.label}`,
    isWithoutTests && "without tests",
    state.from && `trends from ${state.from}`,
    state.until && `as of ${state.until}`,
    weight && "means",
  ]
    .filter(Boolean)
    .join(" · ");
}

function constantPanel(view) {
  if (!view.state.panel || !isTrend(view)) return "";
  return `, ${formatCount(sizeOf(timeline(view).panels[0]))} in trends`;
}

/** A value from the address is offered even if the data lacks it, so the control never misleads. */
function offer(name, anyLabel, values, chosen) {
  const select = FILTERS.elements[name];
  const all = distinct([...values, chosen]).filter(Boolean);
  select.replaceChildren(new Option(anyLabel, ""), ...all.map((value) => new Option(value, value)));
  select.value = chosen;
  select.parentNode.hidden = all.length === 0;
}

/** Tells the style sheet how much of the window's top is covered, so that links land below that. */
export function measureBars() {
  for (const id of ["filters", "report-notice"]) {
    document.documentElement.style.setProperty(`--${id}-height`, `${byId(id).offsetHeight}px`);
  }
}
