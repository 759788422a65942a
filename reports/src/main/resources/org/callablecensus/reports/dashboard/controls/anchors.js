// Links to a chart, a section or a table of the report, and the reader's place on the page.

import { fragmentWith, readAnchor } from "../model/state.js";
import { byId, element } from "./dom.js";

/** The anchors of earlier releases that have no element of their own any more. */
const MOVED = {
  difference: "readings",
  failures: "notices",
  loose: "tiles",
  "needed-note": "readings",
  "needed-tiles": "tiles",
  "written-note": "readings",
  "written-title": "tiles",
};

/** What the address can name as the reader's place, in the order of the page. */
const PLACES = "main section[id], main details[id], .card, #report table";

export function anchorLink(id, text, properties = {}) {
  const link = element("a", { href: `#${fragmentWith({}, id)}`, ...properties }, text);
  link.dataset.anchor = id;
  return link;
}

/** Makes every link within the page keep the present filters. */
export function updateAnchorLinks() {
  const settings = fragmentWith({});
  for (const link of document.querySelectorAll("a[href^='#']")) {
    link.dataset.anchor ??= link.getAttribute("href").slice(1);
    link.href = `#${[link.dataset.anchor, settings].filter(Boolean).join("&")}`;
  }
}

/** The element that the address names, or null. */
export function anchorTarget() {
  const anchor = readAnchor();
  return anchor ? (byId(anchor) ?? byId(MOVED[anchor])) : null;
}

/** Unfolds whatever holds the target, and calls `onUnfolded` before it measures where that is. */
export function scrollToAnchor(onUnfolded) {
  const target = anchorTarget();
  document.querySelector(".target")?.classList.remove("target");
  if (!target) return;
  const fold = target.closest("main > details, #figures > details");
  if (fold) fold.open = true;
  onUnfolded();
  target.classList.add("target");
  target.scrollIntoView();
}

function topOf(node) {
  return node.getBoundingClientRect().top;
}

function visiblePlaces() {
  return [...document.querySelectorAll(PLACES)].filter(
    (node) => !node.parentNode.closest("details:not([open]), [hidden]") && !node.hidden,
  );
}

/** The place that starts nearest to the bar of filters. There is none at the top of the page. */
function placeInView() {
  const barBottom = byId("filters").getBoundingClientRect().bottom;
  if (byId("figures").hidden || topOf(byId("headlines")) >= barBottom) return undefined;
  const places = visiblePlaces();
  const distance = (node) => Math.abs(topOf(node) - barBottom);
  return places.reduce((best, node) => (distance(node) < distance(best) ? node : best), places[0]);
}

/** Draws the page again, and leaves what the reader looks at where it is. */
export function keepingPlace(draw) {
  const place = placeInView();
  const [scrolled, top] = [scrollY, place && topOf(place)];
  draw();
  const same = place && visiblePlaces().find(({ id }) => id === place.id);
  scrollTo(0, same ? scrollY + topOf(same) - top : scrolled);
}

/** Writes the reader's place into the address, so that whoever gets it opens the page there. */
export function writePlace() {
  const target = anchorTarget();
  const isStillThere = target && topOf(target) > 0 && topOf(target) < innerHeight / 3;
  const anchor = isStillThere ? readAnchor() : placeInView()?.id;
  history.replaceState(null, "", `#${fragmentWith({}, anchor)}`);
}
