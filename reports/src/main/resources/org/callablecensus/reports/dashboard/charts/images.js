// Saves a chart as SVG or PNG.

import { byId, element } from "../controls/dom.js";
import { chartHeight, chartOption } from "./options.js";
import { INK, MUTED } from "./palette.js";

const IMAGE_WIDTH = 900;
const IMAGE_TITLE_HEIGHT = 78;

/** Draws the chart again at a fixed size, with the title and scope that it needs to stand alone. */
export function save(chart, type) {
  const node = element("div");
  const instance = echarts.init(node, null, {
    renderer: type === "SVG" ? "svg" : "canvas",
    width: IMAGE_WIDTH,
    height: chartHeight(chart, IMAGE_WIDTH) * 1.2 + IMAGE_TITLE_HEIGHT,
  });
  instance.setOption({
    ...chartOption(chart, IMAGE_WIDTH, IMAGE_TITLE_HEIGHT),
    backgroundColor: "#fff",
    title: {
      text: chart.title,
      subtext: `${chart.note}\n${chart.basis ?? byId("scope").textContent}`,
      left: 12,
      top: 8,
      itemGap: 6,
      textStyle: { color: INK },
      subtextStyle: { color: MUTED, lineHeight: 16, width: IMAGE_WIDTH - 36, overflow: "truncate" },
    },
  });
  // ECharts' own SVG text export does not escape labels, and a repository's name is a label.
  const svg = () => new XMLSerializer().serializeToString(node.querySelector("svg"));
  const href =
    type === "SVG"
      ? `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg())}`
      : instance.getDataURL({ pixelRatio: 2 });
  element("a", { href, download: `${chart.id}.${type.toLowerCase()}` }).click();
  instance.dispose();
}
