// Saves a chart as SVG or PNG, with the title and caption that it needs to stand alone.

import { byId, element } from "../controls/dom.js";
import { chartHeight, chartOption } from "./options.js";
import { INK, MUTED, widthOf } from "./palette.js";

const IMAGE_WIDTH = 900;
const MARGIN = 16;
const LINE_HEIGHT = 17;
const LEGEND_ROOM = 30;

/** A viewer of an SVG file may have a wider font than the one that was measured. */
const TEXT_WIDTH = 0.88 * IMAGE_WIDTH;

function wrap(text) {
  const wrapped = [""];
  for (const word of text.match(/\S{1,60}\s*/gu) ?? []) {
    if (widthOf(wrapped.at(-1) + word) > TEXT_WIDTH) wrapped.push("");
    wrapped[wrapped.length - 1] += word;
  }
  return wrapped;
}

/** What was counted, and the source. */
function captionOf({ scope }) {
  return [scope, `Callable Census: ${byId("title").textContent}`].flatMap(wrap);
}

function textBlock(wrapped, top) {
  const textStyle = { color: MUTED, fontSize: 12, fontWeight: 400, lineHeight: LINE_HEIGHT };
  return { text: wrapped.join("\n"), left: MARGIN, top, padding: 0, textStyle };
}

export function save(chart, type) {
  const [above, below] = [wrap(chart.note), captionOf(chart)];
  const top = 48 + above.length * LINE_HEIGHT;
  const bottom = 2 * MARGIN + below.length * LINE_HEIGHT;
  const height = top + LEGEND_ROOM + Math.round(chartHeight(chart) * 1.2) + bottom;
  const node = element("div");
  const renderer = type === "SVG" ? "svg" : "canvas";
  const instance = echarts.init(node, null, { renderer, width: IMAGE_WIDTH, height });
  const shown = { ...chart, series: chart.series.filter(({ isHidden }) => !isHidden) };
  instance.setOption({
    ...chartOption(shown.series.length > 0 ? shown : chart, IMAGE_WIDTH, {
      top,
      bottom,
      side: MARGIN,
      hasLegend: chart.series.length > 1,
    }),
    backgroundColor: "#fff",
    title: [
      { text: chart.title, left: MARGIN, top: MARGIN, padding: 0, textStyle: { color: INK } },
      textBlock(above, 40),
      textBlock(below, height - bottom + MARGIN),
    ],
  });
  // ECharts' own SVG text export does not escape labels, and a repository's name is a label.
  const svg = () => {
    const root = node.querySelector("svg");
    root.setAttribute("viewBox", `0 0 ${IMAGE_WIDTH} ${height}`);
    root.removeAttribute("style");
    return new XMLSerializer().serializeToString(root);
  };
  const href =
    type === "SVG"
      ? `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg())}`
      : instance.getDataURL({ pixelRatio: 2 });
  element("a", { href, download: `${chart.id}.${type.toLowerCase()}` }).click();
  instance.dispose();
}
