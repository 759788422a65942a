// The table of a chart: on the page, and as text to paste into a proposal.

import { activeText, element } from "../controls/dom.js";
import { formatCount, formatFigure } from "../model/format.js";

/** The header and the rows as text. A chart's series take the columns from `firstSeries` on. */
function cellsOf(chart) {
  const optional = (name, values) => (values ? [{ name, cells: values.map(formatCount) }] : []);
  const named = (name, row) => (chart.meanings ? `${name}: ${chart.meanings[row]}` : name);
  const columns = [
    { name: chart.rowName, cells: chart.rows.map(named) },
    ...optional("Repositories", chart.sizes),
    ...chart.series.map(({ name, figures }) => ({ name, cells: figures.map(formatFigure) })),
    ...optional("Guessed dates", chart.guesses?.some(Boolean) && chart.guesses),
  ];
  return {
    header: columns.map(({ name }) => name),
    rows: chart.rows.map((_, row) => columns.map(({ cells }) => cells[row])),
    firstSeries: chart.sizes ? 2 : 1,
  };
}

/** `select` is told the series and the row of a cell that is clicked. */
export function tableElement(chart, select) {
  const { header, rows, firstSeries } = cellsOf(chart);
  const cell = (tag, content, column) =>
    element(tag, { className: column ? "number" : "" }, content);
  const body = rows.map((cells, row) =>
    element(
      "tr",
      {},
      ...cells.map((text, column) => {
        const index = column - firstSeries;
        const isFigure = index in chart.series;
        return cell("td", isFigure ? activeText(text, () => select(index, row)) : text, column);
      }),
    ),
  );
  const head = element("tr", {}, ...header.map((name, column) => cell("th", name, column)));
  return element("table", {}, element("thead", {}, head), element("tbody", {}, ...body));
}

/** Escapes as MarkdownMarkup.java does. */
export function markdownTable(chart) {
  const { header, rows } = cellsOf(chart);
  const plain = (text) =>
    text
      .replace(/[\\`*_[\]~$|]/g, "\\$&")
      .replaceAll("&", "&amp;")
      .replaceAll("<", "&lt;");
  const line = (cells) => `| ${cells.join(" | ")} |\n`;
  return (
    `**${plain(chart.title)}**\n\n` +
    line(header.map(plain)) +
    line(header.map((_, column) => (column ? "--:" : "---"))) +
    rows.map((cells) => line(cells.map(plain))).join("") +
    `\n${plain(`${chart.note} ${chart.scope}`)}\n`
  );
}

/** Escapes as RstMarkup.java does. An escaped space keeps a line from starting a list. */
export function rstTable(chart) {
  const { header, rows } = cellsOf(chart);
  const plain = (text) =>
    text.replace(/[\\`*_|<@]|:(?! )|(?<=:):/g, "\\$&").replace(/^(\W|\w+[.)]( |$))/, "\\ $&");
  const item = (cells) => `   * - ${cells.map(plain).join("\n     - ")}\n`;
  return (
    `.. list-table:: ${plain(chart.title)}\n   :header-rows: 1\n   :widths: auto\n\n` +
    [header, ...rows].map(item).join("") +
    `\n${plain(`${chart.note} ${chart.scope}`)}\n`
  );
}
