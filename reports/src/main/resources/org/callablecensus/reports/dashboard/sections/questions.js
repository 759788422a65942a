// The questions after the opening table: each one's section, heading, answer and charts.

import { anchorLink } from "../controls/anchors.js";
import { byId, element, prose } from "../controls/dom.js";
import { QUESTIONS } from "../model/catalogue.js";
import { fillSentences } from "../model/sentences.js";
import { arrowCharts } from "./arrows.js";
import { callCharts } from "./calls.js";
import { moveSentences } from "./moves.js";
import { needCharts } from "./needs.js";
import { gainCharts } from "./proposals.js";
import { trendCharts } from "./trends.js";
import { trustCharts } from "./trust.js";
import { wrapperCharts, wrapperWarnings } from "./wrappers.js";

/**
 * By the id of a question in the catalogue. The sentences in `more` and `warnings` may name
 * repositories, so they are plain text.
 */
export const SECTIONS = {
  needs: { anchor: "needs-section", link: "Needs", charts: needCharts },
  proposals: { anchor: "proposals-section", link: "Proposals", charts: gainCharts },
  decorators: {
    anchor: "wrappers-section",
    link: "Decorators",
    charts: wrapperCharts,
    warnings: wrapperWarnings,
  },
  calls: { anchor: "calls-section", link: "Calls", charts: callCharts },
  reach: { anchor: "arrows-section", link: "Code touched", charts: arrowCharts },
  history: { anchor: "over-time", link: "Over time", charts: trendCharts, more: moveSentences },
  trust: { anchor: "trust-section", link: "Trust", charts: trustCharts },
};

const ASKED = QUESTIONS.filter(({ id }) => id in SECTIONS);

export function setUpQuestions() {
  for (const { id, title } of ASKED) {
    const heading = element("h2", {}, anchorLink(SECTIONS[id].anchor, title));
    byId(SECTIONS[id].anchor).prepend(heading, element("p", { className: "answer" }));
  }
  const links = ASKED.map(({ id, title }) =>
    anchorLink(SECTIONS[id].anchor, SECTIONS[id].link, { title }),
  );
  document.querySelector("nav span").after(...links);
}

export function showAnswers(view) {
  for (const { id, answer, otherwise } of ASKED) {
    const { anchor, more, warnings } = SECTIONS[id];
    const sentences = [...fillSentences(answer, view).map(prose), ...(more?.(view) ?? [])];
    const marked = (warnings?.(view) ?? []).map((text) =>
      element("span", { className: "warning" }, text),
    );
    const all = [...(sentences.length > 0 ? sentences : [prose(otherwise)]), ...marked];
    byId(anchor)
      .querySelector(".answer")
      .replaceChildren(...all.flatMap((sentence, index) => [index ? " " : [], sentence].flat()));
  }
}
