// The charts for "What would each proposal gain?", and what each can spell at what length.

import { COLOURS } from "../charts/palette.js";
import { bars, comparison, described, stacks } from "../charts/series.js";
import { measureOf, words } from "../model/catalogue.js";
import { CENSUS } from "../model/data.js";
import { plural } from "../model/format.js";
import { total } from "../model/panels.js";

/** Each is called by the name that `census report --proposal` takes, and has a description. */
const PROPOSALS = CENSUS.proposals.map(({ id }) => ({ id, label: id }));
const MEANINGS = { rowName: "Proposal", meanings: CENSUS.proposals.map(({ label }) => label) };

const SUBJECTS = { Callables: "callable", Protocols: "protocol" };
const KIND_COLOURS = {
  protocol: COLOURS.second,
  loose: COLOURS.loose,
  outgrown: COLOURS.complex,
  extended: COLOURS.pale,
};

export function gainCharts(view) {
  const gain = (id, suffix = "") => {
    const measure = measureOf("gain", id);
    return { ...measure, keys: measure.keys.map((key) => key + suffix) };
  };
  const isFound = (kind) => total(view.latest, ...gain("protocol", `_${kind}`).keys) > 0;
  const kinds = words("gain_kinds").filter(({ id }) => id !== "extended" || isFound(id));
  return [
    {
      id: "proposal-gain",
      reportTable: "proposal_gain",
      ...described("gain"),
      ...MEANINGS,
      ...bars(view, PROPOSALS, {
        Gain: (id) => ({ ...gain(id), isGain: true, misses: [`proposal_gain/${id}/missed`] }),
      }),
    },
    {
      id: "proposal-gain-kinds",
      reportTable: "proposal_gain",
      title: "What the gain is made of",
      note: "The same shares, split by how each type is written today.",
      ...MEANINGS,
      ...stacks(
        PROPOSALS,
        kinds,
        ({ id }, kind) => view.figure(gain(id, `_${kind}`)),
        KIND_COLOURS,
      ),
    },
  ];
}

export function moreProposalCharts(view) {
  const commonKey = (id, subject) => `proposal_lengths/${id}/${subject}_common_types`;
  const common = (subject) =>
    Math.max(...PROPOSALS.map(({ id }) => total(view.latest, commonKey(id, subject))));
  return [
    {
      id: "proposal-coverage",
      reportTable: "proposal_coverage",
      title: "What each proposal can spell",
      note: "The share of the outermost Callable annotations, and of the callback protocols, as written.",
      ...bySubject(view, (id, subject) => ({
        ...measureOf(`${subject}_coverage`, id),
        misses: [`proposal_coverage/${id}/${subject}_unspelled`],
      })),
    },
    {
      id: "proposal-length",
      reportTable: "proposal_common_lengths",
      title: "Length against today's spelling",
      note:
        `The characters that it takes to spell the ${plural(common("callable"), "Callable", "Callables")} ` +
        `and ${plural(common("protocol"), "protocol", "protocols")} that every proposal can spell. ` +
        "Below 100% is shorter than today.",
      ...bySubject(view, (id, subject) => {
        const measure = measureOf(`${subject}_common_length`, id);
        const counted = [commonKey(id, subject)];
        // In merged results, a proposal from a file may be missing from some snapshots.
        const isEverywhere = total(view.latest, ...counted) === common(subject);
        const rows = { listed: [`proposal_coverage/${id}/${subject}_common`], counted };
        return { ...measure, of: isEverywhere ? measure.of : [], rows };
      }),
    },
    {
      id: "silenced",
      reportTable: "silenced",
      title: "Where authors silenced a type checker",
      note: "The share of calls, arguments and wrappers with an ignore comment or a cast, by what their callback needs.",
      rowName: "Need",
      ...comparison(view, ["silenced_calls", "silenced_arguments", "silenced_wrappers"]),
    },
  ];
}

function bySubject(view, measureFor) {
  const measures = Object.entries(SUBJECTS).map(([name, subject]) => [
    name,
    (id) => measureFor(id, subject),
  ]);
  return { ...MEANINGS, ...bars(view, PROPOSALS, Object.fromEntries(measures)) };
}
