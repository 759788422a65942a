// The colours and the font of the charts.

/** From the palette of Okabe and Ito, which stays distinct under every common colour blindness. */
export const COLOURS = {
  shorthand: "#0072b2",
  paramspec: "#e69f00",
  complex: "#cc79a7",
  loose: "#56b4e9",
  no_evidence: "#b9c1cc",
  pale: "#f0e442",
  first: "#44546a",
  second: "#009e73",
};
export const INK = "#1c2430";
export const MUTED = "#586373";
export const AXIS_LINE = { lineStyle: { color: "#c3cad4" } };
export const GRID_LINE = { lineStyle: { color: "#eceff3" } };
export const FONT = "system-ui, Helvetica, Arial, sans-serif";

const pen = document.createElement("canvas").getContext("2d");

/** The width of a label of a chart, in pixels. */
export function widthOf(text) {
  pen.font = `12px ${FONT}`;
  return pen.measureText(text).width;
}
