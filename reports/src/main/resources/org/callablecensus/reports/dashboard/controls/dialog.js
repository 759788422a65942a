// The page's one dialog. It has an entry in the history, so that Back closes it and does no more.

import { byId } from "./dom.js";

const DIALOG = byId("examples");

function isOnBackdrop({ target, clientX, clientY }) {
  const { left, right, top, bottom } = DIALOG.getBoundingClientRect();
  const isOutside = clientX < left || clientX > right || clientY < top || clientY > bottom;
  return target === DIALOG && isOutside;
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
    if (!history.state?.hasDialog) DIALOG.close();
    else if (byId("examples-body").hasChildNodes()) DIALOG.showModal();
  });
  history.replaceState(null, "");
}

export function showDialog(title, ...children) {
  byId("examples-title").textContent = title;
  byId("examples-body").replaceChildren(...children.filter(Boolean));
  if (!history.state?.hasDialog) history.pushState({ hasDialog: true }, "");
  DIALOG.showModal();
  DIALOG.scrollTop = 0;
}
