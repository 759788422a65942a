// The only way in which the scripts make elements. Strings become text nodes, never markup.

export function byId(id) {
  return document.getElementById(id);
}

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter((child) => child !== null));
  return node;
}

export function button(label, onclick, properties = {}) {
  return element("button", { type: "button", onclick, ...properties }, ...[label].flat());
}

export function note(...children) {
  return element("p", { className: "note" }, ...children);
}

/** Text that acts as a button and, unlike a button's, can be selected by dragging. */
export function activeText(text, act, properties = {}) {
  const onclick = () => {
    if (getSelection().isCollapsed) act();
  };
  const onkeydown = (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    act();
  };
  return element("span", { role: "button", tabIndex: 0, onclick, onkeydown, ...properties }, text);
}

/** The nodes of a text in which code stands between backticks. Not for text from a corpus. */
export function prose(text) {
  return text.split("`").map((part, index) => (index % 2 ? element("code", {}, part) : part));
}
