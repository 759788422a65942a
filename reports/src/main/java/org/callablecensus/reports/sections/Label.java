package org.callablecensus.reports.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.callablecensus.reports.counts.Change;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Query;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Prose;

/**
 * A value of the tables and the words for it, shared by the documents and the dashboard.
 *
 * @param text a template of {@link Prose}
 */
public record Label(String id, String text) {
  public static final List<Label> POPULATIONS =
      List.of(
          new Label("annotations", "Annotations"),
          new Label("protocols", "Protocols"),
          new Label("callbacks", "Callbacks"),
          new Label("calls", "Calls"));

  public static final List<Label> CATEGORIES =
      List.of(
          new Label("shorthand", "Shorthand"),
          new Label("paramspec", "ParamSpec or *Ts"),
          new Label("complex", "Complex"));

  public static final List<Label> NEEDS =
      Stream.concat(CATEGORIES.stream(), Stream.of(new Label("no_evidence", "No evidence")))
          .toList();

  /** The populations of {@code as_needed.sql}. */
  public static final List<Label> DECLARATIONS =
      List.of(
          new Label("declared", "Declared"),
          new Label("unannotated", "No annotation"),
          new Label("other", "Another annotation"));

  public static final List<Label> EVIDENCE =
      List.of(
          new Label("annotation", "Annotation"),
          new Label("calls", "Calls"),
          new Label("forwarded", "Forwarded"),
          new Label("signature", "Signature"),
          new Label("none", "None"),
          new Label("unconstrained", "Any callable will do"));

  /** The kinds of evidence from which a category is inferred. */
  public static final List<Label> INFERENCES =
      EVIDENCE.stream().filter(label -> !List.of("annotation", "none").contains(label.id)).toList();

  /** Why a type has its category. The first six are the reasons to be complex. */
  public static final List<Label> NEED_REASONS =
      List.of(
          new Label("overloads", "Overloads"),
          new Label("members", "Other members"),
          new Label("keywords", "Keyword arguments"),
          new Label("defaults", "Optional arguments or several arities"),
          new Label("open_tail", "An open tail"),
          new Label("wrapper_keywords", "A wrapper's own keywords"),
          new Label("paramspec", "Another function's parameters"),
          new Label("variadic", "`*args` alone"),
          new Label("positional", "Positional parameters"),
          new Label("unconstrained", "Any callable will do"));

  public static final List<Label> COMPLEX_REASONS = NEED_REASONS.subList(0, 6);

  public static final List<Label> WRAPPER_NEEDS =
      List.of(
          new Label("paramspec", "`ParamSpec` alone"),
          new Label("concatenate", "`Concatenate`"),
          new Label("variadic", "`*Ts`"),
          new Label("keywords", "Keywords"),
          new Label("more", "More: it rewrites its arguments"));

  public static final List<Label> WRAPPER_ROLES =
      List.of(
          new Label("closure", "Closures"),
          new Label("runner", "Runners"),
          new Label("stored", "Stored"));

  public static final List<Label> WRAPPER_SIGNATURES =
      List.of(
          new Label("paramspec", "Kept, by a `ParamSpec`"),
          new Label("typevar", "Kept, by a `TypeVar`"),
          new Label("replaced", "Replaced"),
          new Label("erased", "Erased"),
          new Label("unannotated", "No annotation"));

  public static final List<Label> ARROW_PLACES =
      List.of(
          new Label("nested", "Inside another callable"),
          new Label("returned", "In a return annotation"),
          new Label("in_union", "In a union, so in parentheses"));

  public static final List<Label> ARROW_HEADERS =
      List.of(
          new Label("arrows_1", "One arrow"),
          new Label("arrows_2", "Two arrows"),
          new Label("arrows_3", "Three or more"));

  /** What a loose or unannotated callback can become, the precise types first. */
  public static final List<Label> OUTCOMES =
      List.of(
          new Label("precise", "Precise"),
          new Label("paramspec", "ParamSpec or *Ts"),
          new Label("protocol", "Protocol"),
          new Label("loose", "Loose"),
          new Label("class", "`type[...]`"),
          new Label("other", "Another annotation"),
          new Label("none", "No annotation"));

  public static final List<Label> VERDICTS =
      List.of(
          new Label("same", "As inferred"),
          new Label("more", "Author chose more"),
          new Label("less", "Author chose less"));

  public static final List<Label> VIAS =
      List.of(
          new Label("direct", "A parameter"),
          new Label("closure", "An outer function's parameter"),
          new Label("local", "A local variable"),
          new Label("attribute", "`self.x`, stored from a parameter"),
          new Label("variable", "Another variable or `self.x`"),
          new Label("member", "`job.run`, of another object"),
          new Label("element", "`hooks[key]`, from a container"),
          new Label("result", "`get_hook()`, a result"),
          new Label("choice", "One of several definitions"),
          new Label("lookup", "`getattr(o, name)`, a lookup"));

  public static final List<Label> ARITIES =
      List.of(
          new Label("arity_0", "0 parameters"),
          new Label("arity_1", "1 parameter"),
          new Label("arity_2", "2 parameters"),
          new Label("arity_3", "3 parameters"),
          new Label("arity_4", "4 parameters"),
          new Label("arity_5", "5 parameters"),
          new Label("arity_6", "6 or more"));

  public static final List<Label> OTHER_FORMS =
      List.of(
          new Label("ellipsis", "`Callable[..., R]`"),
          new Label("bare", "Bare `Callable`"),
          new Label("paramspec", "`Callable[P, R]`"),
          new Label("concatenate", "`Concatenate[X, P]`"),
          new Label("variadic", "`[X, *Ts]`"),
          new Label("open_tail", "`Concatenate[X, ...]`"),
          new Label("extended", "`Arg`, `Unpack` and kin"));

  public static final List<Label> SHAPES =
      List.of(
          new Label("positional", "`f(x, y)`"),
          new Label("args_kwargs", "`f(*args, **kwargs)`"),
          new Label("args", "`f(*args)`"),
          new Label("kwargs", "`f(**kwargs)`"),
          new Label("named", "`f(key=x)`"),
          new Label("class", "A class, in any shape"),
          new Label("lookup", "A lookup, in any shape"));

  public static final List<Label> FEATURES =
      List.of(
          new Label("named", "Named parameter"),
          new Label("optional", "Default value"),
          new Label("keyword_only", "Keyword-only"),
          new Label("var_positional", "Typed `*args`"),
          new Label("var_keyword", "Typed `**kwargs`"),
          new Label("open_tail", "Parameters, then any"),
          new Label("overloaded", "Overloads"),
          new Label("members", "Other members"),
          new Label("paramspec", "`ParamSpec`"),
          new Label("variadic", "`*args: *Ts`"),
          new Label("ellipsis", "Any arguments"),
          new Label("none", "None of these"));

  private static final List<Label> PROPOSALS =
      List.of(
          new Label("callable", "`Callable` as it is today"),
          new Label("extended", "`Callable` with `Arg` forms"),
          new Label("unpack", "PEP 821's `Unpack`"),
          new Label("protocol", "A callback protocol"),
          new Label("function", "A `def` used as a type"),
          new Label("shorthand", "PEP 677's arrow"),
          new Label("def_style", "An arrow with every name"),
          new Label("xor", "PEP 677's arrow, or every name"),
          new Label("hybrid", "Names where needed, no `/`"),
          new Label("mixed", "Names where needed, with `/`"));

  /** Why a file is left out, in the order in which the reasons apply. */
  static final List<Label> LEFT_OUT =
      List.of(
          new Label("syntax_error", "syntax error"),
          new Label("undecodable", "undecodable"),
          new Label("too_large", "too large"),
          new Label("too_deep", "nested too deeply"),
          new Label("unreadable", "unreadable"),
          new Label("internal_error", "internal error"),
          new Label("vendored", "vendored"),
          new Label("generated", "generated"),
          new Label("duplicate", "duplicate"),
          new Label("test", "test"));

  /** The known proposals, then any others that the tables spell. */
  public static List<Label> proposals(Set<Key> keys) {
    List<Label> proposals = new ArrayList<>(PROPOSALS);
    keys.stream()
        .filter(key -> key.query() == Query.PROPOSAL_COVERAGE)
        .map(Key::population)
        .distinct()
        .sorted()
        .filter(id -> !isAmong(PROPOSALS, id))
        .forEach(id -> proposals.add(new Label(id, "Another proposal")));
    return proposals;
  }

  /** The known values, then any others that were counted, so that no row goes unseen. */
  static List<Label> andOthers(List<Label> known, List<String> counted) {
    List<Label> labels = new ArrayList<>(known);
    counted.stream()
        .filter(id -> id.matches("\\w+") && !isAmong(known, id))
        .forEach(id -> labels.add(new Label(id, "`" + id + "`")));
    return labels;
  }

  /** Some columns, and then one for each category. */
  static List<Column> categoryColumnsAfter(String... titles) {
    List<Column> columns = new ArrayList<>(Column.named(titles));
    CATEGORIES.forEach(category -> columns.add(category.column()));
    return columns;
  }

  /** One side of a change in a few words, such as "Loose: shorthand (evidence: calls)". */
  public static String describe(Change.Side side) {
    String declared = textOf(OUTCOMES, side.declared());
    if (side.category() == null) {
      return declared;
    }
    String by = side.evidence().equals("annotation") ? "" : " (evidence: " + side.evidence() + ")";
    return declared + ": " + side.category() + by;
  }

  public Prose prose() {
    return Prose.of(text);
  }

  Column column() {
    return new Column(id, prose().plain());
  }

  /** As it stands within a sentence. */
  Prose inSentence() {
    return Prose.of(
        text.startsWith("ParamSpec")
            ? text
            : Character.toLowerCase(text.charAt(0)) + text.substring(1));
  }

  private static boolean isAmong(List<Label> labels, String id) {
    return labels.stream().anyMatch(label -> label.id.equals(id));
  }

  private static String textOf(List<Label> labels, String id) {
    return labels.stream()
        .filter(label -> label.id.equals(id))
        .map(label -> label.prose().plain())
        .findFirst()
        .orElse(id);
  }
}
