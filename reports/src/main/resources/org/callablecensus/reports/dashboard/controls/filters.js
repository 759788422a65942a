// The controls. They write to the URL, and show what it says.

import { CENSUS, datesOf, distinct, hasPools, panelAt, sizeOf, TERMS } from "../model/data.js";
import { formatCount } from "../model/format.js";
import { changeState, writeFragment } from "../model/state.js";
import { byId, element } from "./dom.js";

const FILTERS = byId("filters");
const REPOSITORY_NAMES = distinct(
  CENSUS.snapshots.filter(({ pool }) => !pool).map(({ repository }) => repository),
);
const REPOSITORIES = sizeOf(panelAt(CENSUS.snapshots, "9999-12-31"));
const LABELS = distinct(CENSUS.snapshots.map(({ label }) => label))
  .filter(Boolean)
  .sort();
const DATES = datesOf(CENSUS.snapshots);

function repositoryBoxes() {
  return [...byId("repository-list").querySelectorAll("input")];
}

export function setUpFilters() {
  const tick = () =>
    changeState({ repository: repositoryBoxes().flatMap((box) => (box.checked ? box.value : [])) });
  byId("repository-list").append(
    ...REPOSITORY_NAMES.map((name) =>
      element(
        "label",
        {},
        element("input", { type: "checkbox", value: name, onchange: tick }),
        name,
      ),
    ),
  );
  byId("repository-search").hidden = REPOSITORY_NAMES.length <= 10;
  byId("repository-search").oninput = ({ target }) => {
    for (const box of repositoryBoxes()) {
      box.parentNode.hidden = !box.value.toLowerCase().includes(target.value.toLowerCase());
    }
  };
  for (const select of FILTERS.querySelectorAll("select")) {
    select.onchange = () => changeState({ [select.name]: select.value });
  }
  FILTERS.elements.panel.onchange = ({ target }) =>
    changeState({ panel: target.checked && "constant" });
  FILTERS.onsubmit = (event) => event.preventDefault();
  byId("reset").onclick = () => writeFragment("");
  addEventListener("click", ({ target }) => {
    if (!byId("repositories").contains(target)) byId("repositories").open = false;
  });
}

export function showFilters({ state, latest }) {
  const several = REPOSITORIES > 1;
  const isFiltered = Object.values(state).flat().some(Boolean);
  FILTERS.hidden = CENSUS.snapshots.length < 2 && !isFiltered;
  for (const box of repositoryBoxes()) box.checked = state.repository.includes(box.value);
  byId("repositories-summary").textContent =
    state.repository.join(", ") ||
    (several ? `All ${formatCount(REPOSITORIES)}` : REPOSITORY_NAMES[0]);
  offer("label", "Any", LABELS, state.label);
  offer("from", "The start", DATES.slice(0, -1), state.from);
  offer("until", "Latest", DATES.slice(0, -1).reverse(), state.until);
  FILTERS.elements.weight.value = state.weight;
  FILTERS.elements.weight.parentNode.hidden = !several || hasPools(latest);
  FILTERS.elements.panel.checked = Boolean(state.panel);
  byId("reset").hidden = !isFiltered;
}

/** A value from the URL is offered even if the data lacks it, so the control never misleads. */
function offer(name, anyLabel, values, chosen) {
  const select = FILTERS.elements[name];
  const all = distinct([...values, chosen]).filter(Boolean);
  select.replaceChildren(new Option(anyLabel, ""), ...all.map((value) => new Option(value, value)));
  select.value = chosen;
  select.parentNode.hidden = all.length === 0;
}

export function populationControl(view, id) {
  const onchange = ({ target }) => {
    changeState({ population: target.value === view.headline ? "" : target.value });
    byId(id).focus();
  };
  return element(
    "select",
    { id, onchange, ariaLabel: "What is counted" },
    ...TERMS.populations.map(
      (term) => new Option(term.label, term.id, false, term === view.population),
    ),
  );
}
