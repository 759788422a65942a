// The menu of repositories. From "All", the address lists those that are unticked, so that a link
// takes in repositories that join later. From "None", it lists those that are ticked.

import { SNAPSHOTS } from "../model/data.js";
import { enumerate, formatCount } from "../model/format.js";
import { END_OF_TIME, hasPools, namesIn, panelAt, sizeOf } from "../model/panels.js";
import { leftOut } from "../model/scope.js";
import { changeState, picker, readState } from "../model/state.js";
import { button, byId, element } from "./dom.js";

const MENU = byId("repositories");
const SEARCH = byId("repository-search");
const EVERY = panelAt(SNAPSHOTS, END_OF_TIME);
const ALL = { repositories: "", repository: [], exclude: [] };
const NONE = { ...ALL, repositories: "none" };

const boxes = namesIn(EVERY).map((name) =>
  element("input", { type: "checkbox", value: name, onchange: tick }),
);

function tick() {
  const { repositories, repository } = readState();
  const named = (isTicked) => boxes.filter((box) => box.checked === isTicked).map((b) => b.value);
  if (named(true).length === 0 && !hasPools(EVERY)) changeState(NONE);
  else if (!repositories && repository.length === 0) changeState({ ...ALL, exclude: named(false) });
  else changeState(named(true).length > 0 ? { ...ALL, repository: named(true) } : NONE);
}

function row(box) {
  const only = button("only", () => changeState({ ...ALL, repository: box.value }), {
    ariaLabel: `Only ${box.value}`,
  });
  return element("div", {}, element("label", {}, box, box.value), only);
}

export function setUpMenu() {
  byId("repository-list").append(...boxes.map(row));
  byId("all-repositories").onclick = () => changeState(ALL);
  byId("no-repositories").onclick = () => changeState(NONE);
  SEARCH.hidden = boxes.length <= 10;
  SEARCH.oninput = showMatches;
  for (const type of ["click", "focusin"]) {
    addEventListener(type, ({ target }) => {
      if (!MENU.contains(target)) MENU.open = false;
    });
  }
  addEventListener("keydown", ({ key }) => {
    if (key !== "Escape" || !MENU.open) return;
    MENU.open = false;
    byId("repositories-summary").focus({ preventScroll: true });
  });
  byId("repositories-summary").onclick = () => {
    SEARCH.value = "";
    showMatches();
  };
}

function showMatches() {
  for (const box of boxes) {
    box.closest("div").hidden = !box.value.toLowerCase().includes(SEARCH.value.toLowerCase());
  }
}

/** Ticks the boxes as the address says, and returns a few words for the repositories that count. */
export function showMenu({ state, latest }) {
  const isPicked = picker(state);
  for (const box of boxes) box.checked = isPicked(box.value);
  const picked = EVERY.filter(({ repository }) => isPicked(repository));
  const all = formatCount(sizeOf(EVERY));
  if (latest.length < picked.length) return `${formatCount(sizeOf(latest))} of ${all}`;
  if (leftOut(state)) return `All but ${leftOut(state)}`;
  if (picked.length === EVERY.length && sizeOf(EVERY) > 1) return `All ${all}`;
  return enumerate(namesIn(picked), 2) || "None";
}
