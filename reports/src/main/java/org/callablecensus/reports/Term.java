package org.callablecensus.reports;

import java.util.ArrayList;
import java.util.List;

/**
 * A value of the tables and the words for it, shared by the documents and the dashboard.
 *
 * @param label a template of {@link Prose}
 */
record Term(String id, String label) {
  static final List<Term> POPULATIONS =
      List.of(
          new Term("annotations", "Annotations"),
          new Term("protocols", "Protocols"),
          new Term("callbacks", "Callbacks"),
          new Term("calls", "Calls"));

  static final List<Term> CATEGORIES =
      List.of(
          new Term("shorthand", "Shorthand"),
          new Term("paramspec", "ParamSpec"),
          new Term("complex", "Complex"));

  static final List<Term> ARITIES =
      List.of(
          new Term("arity_0", "0 parameters"),
          new Term("arity_1", "1 parameter"),
          new Term("arity_2", "2 parameters"),
          new Term("arity_3", "3 parameters"),
          new Term("arity_4", "4 parameters"),
          new Term("arity_5", "5 parameters"),
          new Term("arity_6", "6 or more"));

  static final List<Term> OTHER_FORMS =
      List.of(
          new Term("ellipsis", "`Callable[..., R]`"),
          new Term("bare", "Bare `Callable`"),
          new Term("paramspec", "`Callable[P, R]`"),
          new Term("concatenate", "`Concatenate[X, P]`"),
          new Term("variadic", "`[X, *Ts]`"),
          new Term("open_tail", "`Concatenate[X, ...]`"),
          new Term("extended", "`Arg`, `Unpack` and kin"));

  static final List<Term> SHAPES =
      List.of(
          new Term("positional", "`f(x, y)`"),
          new Term("args_kwargs", "`f(*args, **kwargs)`"),
          new Term("args", "`f(*args)`"),
          new Term("kwargs", "`f(**kwargs)`"),
          new Term("named", "`f(key=x)`"),
          new Term("class", "A class, in any shape"));

  static final List<Term> FEATURES =
      List.of(
          new Term("named", "Named parameter"),
          new Term("optional", "Default value"),
          new Term("keyword_only", "Keyword-only"),
          new Term("var_positional", "Typed `*args`"),
          new Term("var_keyword", "Typed `**kwargs`"),
          new Term("open_tail", "Parameters, then any"),
          new Term("overloaded", "Overloads"),
          new Term("members", "Other members"),
          new Term("paramspec", "`ParamSpec`"),
          new Term("variadic", "`*args: *Ts`"),
          new Term("ellipsis", "Any arguments"),
          new Term("none", "None of these"));

  private static final List<Term> PROPOSALS =
      List.of(
          new Term("callable", "`Callable` as it is today"),
          new Term("extended", "`Callable` with `Arg` forms"),
          new Term("unpack", "PEP 821's `Unpack`"),
          new Term("protocol", "A callback protocol"),
          new Term("function", "A `def` used as a type"),
          new Term("shorthand", "PEP 677's arrow"),
          new Term("def_style", "An arrow with every name"),
          new Term("xor", "PEP 677's arrow, or every name"),
          new Term("hybrid", "Names where needed, no `/`"),
          new Term("mixed", "Names where needed, with `/`"));

  /** Why a file is left out, in the order in which the reasons apply. */
  static final List<Term> REASONS =
      List.of(
          new Term("syntax_error", "syntax error"),
          new Term("undecodable", "undecodable"),
          new Term("too_large", "too large"),
          new Term("too_deep", "nested too deeply"),
          new Term("unreadable", "unreadable"),
          new Term("internal_error", "internal error"),
          new Term("vendored", "vendored"),
          new Term("generated", "generated"),
          new Term("duplicate", "duplicate"),
          new Term("test", "test"));

  /** The known proposals, then any others that the tables spell. */
  static List<Term> proposals(List<Snapshot> snapshots) {
    List<Term> proposals = new ArrayList<>(PROPOSALS);
    snapshots.stream()
        .flatMap(snapshot -> snapshot.counts().keySet().stream())
        .filter(key -> key.query() == Query.PROPOSAL_COVERAGE)
        .map(Key::population)
        .distinct()
        .sorted()
        .filter(id -> PROPOSALS.stream().noneMatch(known -> known.id.equals(id)))
        .forEach(id -> proposals.add(new Term(id, "Another proposal")));
    return proposals;
  }

  Prose prose() {
    return Prose.of(label);
  }
}
