// The page's one dialog. It has an entry in the history, so that Back closes it and does no more.

import { byId } from "./dom.js";

const DIALOG = byId("examples");

/** Where the page stood when the dialog opened, until the dialog has left the history. */
let scrolled = null;

function isOnBackdrop({ target, clientX, clientY }) {
  const { left, right, top, bottom } = DIALOG.getBoundingClientRect();
  const isOutside = clientX < left || clientX > right || clientY < top || clientY > bottom;
  return target === DIALOG && isOutside;
}

/** A step back in the history can scroll to the address's anchor, before or after `popstate`. */
function stayPut() {
  if (scrolled === null) return;
  const top = scrolled;
  scrolled = null;
  scrollTo(0, top);
  requestAnimationFrame(() => scrollTo(0, top));
}

export function setUpDialog() {
  // A drag that selects text can end on the backdrop, and that is no click on it.
  let wasPressedOutside = false;
  DIALOG.onpointerdown = (event) => {
    wasPressedOutside = isOnBackdrop(event);
  };
  DIALOG.onclick = (event) => {
    if (wasPressedOutside && isOnBackdrop(event)) DIALOG.close();
  };
  DIALOG.onclose = () => {
    if (history.state?.hasDialog && !DIALOG.open) history.back();
  };
  addEventListener("popstate", () => {
    if (!history.state?.hasDialog) {
      DIALOG.close();
      stayPut();
    } else if (byId("examples-body").hasChildNodes()) {
      open();
    }
  });
  history.replaceState(null, "");
}

function open() {
  scrolled = scrollY;
  DIALOG.showModal();
}

export function showDialog(title, ...children) {
  byId("examples-title").textContent = title;
  byId("examples-body").replaceChildren(...children.filter(Boolean));
  if (!history.state?.hasDialog) history.pushState({ hasDialog: true }, "");
  open();
  DIALOG.scrollTop = 0;
}
