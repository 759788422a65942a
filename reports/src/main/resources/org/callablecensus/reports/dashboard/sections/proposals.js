// What each proposal can spell, and how long its spellings are.

import { breakdown } from "../charts/series.js";
import { TERMS } from "../model/data.js";
import { share } from "../model/figures.js";
import { plural } from "../model/format.js";
import { total } from "../model/panels.js";

const SUBJECTS = { Callables: "callable", Protocols: "protocol" };

export function proposalCharts(view) {
  const common = (subject) =>
    Math.max(...TERMS.proposals.map(({ id }) => commonTypes(view, id, subject)));
  return [
    {
      id: "proposal-coverage",
      reportTable: "proposal_coverage",
      title: "What each proposal can spell",
      note: "Share of outermost Callables and of callback protocols. Shorthand is PEP 677.",
      ...byProposal(view, (id, subject) => ({
        ...share(`proposal_coverage/${id}`, `${subject}_spelled`, subject),
        misses: [`proposal_coverage/${id}/${subject}_unspelled`],
      })),
    },
    {
      id: "proposal-length",
      reportTable: "proposal_common_lengths",
      title: "Length against today's spelling",
      note:
        `Characters, on the same ${plural(common("callable"), "Callable", "Callables")} and ` +
        `${plural(common("protocol"), "protocol", "protocols")}: those that every proposal can ` +
        "spell. Below 100% is shorter.",
      ...byProposal(view, (id, subject) => {
        const [top, bottom] = ["characters", "today"].map((of) => `${subject}_common_${of}`);
        const measure = share(`proposal_lengths/${id}`, top, bottom);
        // In merged results, a proposal from a file may be missing from some snapshots.
        const isWhole = commonTypes(view, id, subject) === common(subject);
        const rows = {
          listed: [`proposal_coverage/${id}/${subject}_common`],
          counted: [`proposal_lengths/${id}/${subject}_common_types`],
        };
        return { ...measure, of: isWhole ? measure.of : [], rows };
      }),
    },
  ];
}

function commonTypes(view, proposal, subject) {
  return total(view.latest, `proposal_lengths/${proposal}/${subject}_common_types`);
}

function byProposal(view, measureOf) {
  const names = TERMS.proposals.map(({ id }) => ({ id, label: id }));
  const measures = Object.entries(SUBJECTS).map(([name, subject]) => [
    name,
    (id) => measureOf(id, subject),
  ]);
  return {
    rowName: "Proposal",
    meanings: TERMS.proposals.map(({ label }) => label),
    ...breakdown(view, names, Object.fromEntries(measures)),
  };
}
