// Numbers and text as the documents write them: see Numbers.java and Printable.java.

export function formatCount(n) {
  return n.toLocaleString("en-US");
}

export function plural(n, one, many) {
  return `${formatCount(n)} ${n === 1 ? one : many}`;
}

function formatPercent(share) {
  const tenths = Math.round(share * 1000);
  if (tenths === 0 && share > 0) return "<0.1%";
  if (tenths === 1000 && share < 1) return ">99.9%";
  return `${(tenths / 10).toFixed(1)}%`;
}

export function formatValue(figure) {
  if (figure.value === null) return "n/a";
  if (figure.isCount) return formatCount(figure.value);
  return figure.perThousand
    ? (Math.round(figure.value * 100) / 100).toFixed(2)
    : formatPercent(figure.value);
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
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for.
  return text.replace(/[\u0000-\u001f\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g, (hidden) => {
    const code = hidden.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, "0")}`;
  });
}
