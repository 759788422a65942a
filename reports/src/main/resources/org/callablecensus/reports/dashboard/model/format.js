// Numbers and text as the documents write them: see Numbers.java and Printable.java.

export function formatCount(n) {
  return n.toLocaleString("en-US");
}

export function plural(n, one, many) {
  return `${formatCount(n)} ${n === 1 ? one : many}`;
}

/** As in "a, b and c", or past `most` names "a, b, c and 4 more". */
export function enumerate(names, most = 5) {
  const more = `${formatCount(names.length - most)} more`;
  const words = names.length > most + 1 ? [...names.slice(0, most), more] : names;
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} and ${words.at(-1)}` : words.join("");
}

export function nameOf({ repository, pool }) {
  return pool ? plural(pool, "small repository", "small repositories") : repository;
}

/** `tenths` is the share as it was rounded, where that was done together with other shares. */
export function formatPercent(share, tenths = Math.round(share * 1000)) {
  if (tenths === 0 && share > 0) return "<0.1%";
  if (tenths === 1000 && share < 1) return ">99.9%";
  return `${(tenths / 10).toFixed(1)}%`;
}

/** A share in percentage points. */
export function formatPoints(share) {
  return (Math.round(share * 1000) / 10).toFixed(1);
}

export function formatInterval({ low, high }) {
  return `95% interval ${formatPoints(low)}–${formatPoints(high)}`;
}

/** The difference between two shares. */
export function formatMove(move) {
  const points = formatPoints(Math.abs(move));
  if (move === 0) return "unchanged";
  return `${move > 0 ? "up" : "down"} ${points === "0.0" ? "under 0.1" : points} points`;
}

export function formatValue(figure) {
  if (figure.value === null) return figure.isUncounted ? "not counted" : "n/a";
  if (figure.isCount) return formatCount(figure.value);
  return figure.perThousand
    ? (Math.round(figure.value * 100) / 100).toFixed(2)
    : formatPercent(figure.value, figure.tenths);
}

/** The value with what was divided by what, or over how many repositories it is the mean. */
export function formatFigure(figure) {
  if (figure.value === null || figure.isCount) return formatValue(figure);
  const basis = figure.isMean
    ? plural(figure.repositories, "repo", "repos")
    : `${formatCount(figure.numerator)}/${formatCount(figure.denominator)}`;
  return `${formatValue(figure)} (${basis})`;
}

export function printable(text) {
  return text.replace(/[\p{Control}\p{Bidi_Control}\u2028\u2029]/gu, (hidden) => {
    const code = hidden.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code.padStart(4, "0")}` : `\\x${code.padStart(2, "0")}`;
  });
}
