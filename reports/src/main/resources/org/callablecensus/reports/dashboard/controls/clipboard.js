// Buttons that copy a text.

import { showDialog } from "./dialog.js";
import { button, element } from "./dom.js";

const CONFIRMATION_MILLISECONDS = 1500;

/** Where a browser withholds the clipboard, as over plain HTTP, the text is shown selected. */
export function copyButton(label, textOf) {
  const node = button(label, async () => {
    try {
      await navigator.clipboard.writeText(textOf());
    } catch {
      const text = element("pre", {}, textOf());
      showDialog("Copy this text", text);
      getSelection().selectAllChildren(text);
      return;
    }
    node.textContent = "Copied";
    setTimeout(() => node.replaceChildren(label), CONFIRMATION_MILLISECONDS);
  });
  return node;
}
