// Links to a chart, a section or a table of the report. They keep the filters.

import { fragmentWith, readAnchor } from "../model/state.js";
import { byId, element } from "./dom.js";

export function anchorLink(id, text, properties = {}) {
  return element("a", { href: `#${fragmentWith({}, id)}`, ...properties }, text);
}

/** The links that the page and the report come with know nothing of the filters. */
export function updateAnchorLinks() {
  for (const link of document.querySelectorAll(":is(nav, #report) a[href^='#']")) {
    link.dataset.anchor ??= link.getAttribute("href").slice(1);
    link.href = `#${fragmentWith({}, link.dataset.anchor)}`;
  }
}

export function scrollToAnchor() {
  const target = byId(readAnchor());
  document.querySelector(".target")?.classList.remove("target");
  if (!target) return;
  if (byId("report").contains(target)) byId("report").open = true;
  target.classList.add("target");
  target.scrollIntoView();
}

/** A browser fires no event for a link to the address that it shows already. */
export function setUpAnchors() {
  addEventListener("click", ({ target }) => {
    if (target.closest?.("a")?.href === location.href) scrollToAnchor();
  });
}

/** Draws the page again, and leaves the chart that the reader looks at where it is. */
export function keepingPlace(draw) {
  const topOf = (node) => node.getBoundingClientRect().top;
  const marks = [...document.querySelectorAll(".card, #report")];
  const mark = marks.length > 1 && topOf(marks[0]) < 0 && marks.find((one) => topOf(one) > 0);
  const [scrolled, top] = [scrollY, mark && topOf(mark)];
  draw();
  const same = mark && byId(mark.id);
  scrollTo(0, same ? scrollY + topOf(same) - top : scrolled);
}
