// The charts for "How are callbacks called?".

import { breakdown, comparison, stackedFigures } from "../charts/series.js";

export function callCharts(view) {
  const tests = {
    id: "tests",
    reportTable: "calls_and_tests",
    title: "Calls with and without tests",
    note:
      "The calls of callbacks by category: f(x) is shorthand, f(*args, **kwargs) is ParamSpec," +
      " and f(key=1) is complex.",
    rowName: "Calls",
    ...stackedFigures(view, ["calls_with_tests", "calls_without_tests", "calls_in_tests"]),
  };
  return [
    {
      id: "calls-by-shape",
      reportTable: "calls_by_shape",
      rowName: "Shape",
      ...breakdown(view, "call_shapes"),
    },
    ...(view.isWithoutTests ? [] : [tests]),
  ];
}

export function moreCallCharts(view) {
  return [
    {
      id: "call-shapes",
      reportTable: "call_shapes",
      title: "Calls of declared and undeclared callbacks",
      note: "The calls by shape. A callback is declared if its type is a Callable, a protocol or type[...].",
      rowName: "Shape",
      ...comparison(view, ["declared_call_shapes", "undeclared_call_shapes"]),
    },
    {
      id: "vias",
      reportTable: "call_vias",
      rowName: "The callback is",
      ...breakdown(view, "call_vias"),
    },
  ];
}
