// The charts of the latest snapshots.

const REPOSITORIES_DRAWN = 15;

function categorySeries(rows, figureOf) {
  return TERMS.categories.map(({ id, label }) => ({
    name: label,
    colour: COLOURS[id],
    figures: rows.map((row) => figureOf(row, id)),
  }));
}

/** A bar chart with a row for each term, and a series for each name in `measures`. */
function breakdown(view, terms, measures) {
  return {
    kind: "bars",
    rows: terms.map(({ label }) => label),
    series: Object.entries(measures).map(([name, measureOf], index) => ({
      name,
      colour: index === 0 ? COLOURS.first : COLOURS.second,
      figures: terms.map(({ id }) => view.figure(measureOf(id))),
    })),
  };
}

function overviewCharts(view) {
  const population = `categories/${view.population.id}`;
  const size = (snapshot) => count(snapshot, [`${population}/all`]);
  const repositories = view.latest.filter(size).sort((a, b) => size(b) - size(a));
  const without = view.latest.length - repositories.length;
  return [
    {
      id: "categories",
      kind: "stack",
      title: "Written types and real use",
      note: "Callbacks and calls include unannotated code, and leave out classes.",
      rowName: "Population",
      rows: TERMS.populations.map(({ label }) => label),
      series: categorySeries(TERMS.populations, ({ id }, category) =>
        view.figure(share(`categories/${id}`, category)),
      ),
    },
    {
      id: "by-repository",
      kind: "stack",
      title: "Repositories",
      note:
        `Share of ${view.population.id}, largest first.` +
        (without > 0 ? ` ${formatCount(without)} ${without === 1 ? "has" : "have"} none.` : "") +
        (repositories.length > REPOSITORIES_DRAWN
          ? ` The table has all ${repositories.length}.`
          : ""),
      control: populationControl(view, "repository-population"),
      rowName: "Repository",
      rows: repositories.map(({ repository }) => repository),
      limit: REPOSITORIES_DRAWN,
      series: categorySeries(repositories, (snapshot, category) =>
        view.figure(share(population, category), [snapshot]),
      ),
    },
  ];
}

function proposalCharts(view) {
  const proposals = TERMS.proposals.map(({ id }) => ({ id, label: id }));
  const meanings = TERMS.proposals.map(({ label }) => label);
  const coverage = (subject) => (id) =>
    share(`proposal_coverage/${id}`, `${subject}_spelled`, subject);
  const length = (subject) => (id) => ({
    ...share(`proposal_lengths/${id}`, `${subject}_characters`, `${subject}_today`),
    examples: coverage(subject)(id).keys,
  });
  return [
    {
      id: "proposal-coverage",
      title: "What each proposal can spell",
      note: "Share of outermost Callables and of callback protocols. Shorthand is PEP 677.",
      rowName: "Proposal",
      meanings,
      ...breakdown(view, proposals, {
        Callables: coverage("callable"),
        Protocols: coverage("protocol"),
      }),
    },
    {
      id: "proposal-length",
      title: "Length against today's spelling",
      note: "Characters, over the types that both can spell. Below 100% is shorter.",
      rowName: "Proposal",
      meanings,
      ...breakdown(view, proposals, {
        Callables: length("callable"),
        Protocols: length("protocol"),
      }),
    },
  ];
}

function detailCharts(view) {
  const called = (population) => (id) => share(`needs/${population}`, id, "called");
  return [
    {
      id: "forms",
      title: "Forms of Callable",
      note: "Share of annotations.",
      rowName: "Form",
      ...breakdown(view, [...TERMS.arities, ...TERMS.otherForms], {
        Annotations: (id) => share("forms/annotations", id),
      }),
    },
    {
      id: "protocol-features",
      title: "Features of callback protocols",
      note: "A protocol counts under every feature that it uses.",
      rowName: "Feature",
      ...breakdown(view, TERMS.features, {
        Protocols: (id) => share("protocol_features/protocols", id),
      }),
    },
    {
      id: "call-shapes",
      title: "Call shapes",
      note: "Share of calls, by whether the callback is declared callable.",
      rowName: "Shape",
      ...breakdown(view, TERMS.shapes, {
        Declared: (id) => share("call_shapes/declared", id),
        Undeclared: (id) => share("call_shapes/undeclared", id),
      }),
    },
    {
      id: "needs",
      title: "What loose and unannotated callbacks need",
      note: "Share of those that are called, by what their calls need.",
      rowName: "Needs",
      ...breakdown(view, TERMS.categories, {
        Loose: called("loose"),
        Unannotated: called("unannotated"),
      }),
    },
  ];
}
