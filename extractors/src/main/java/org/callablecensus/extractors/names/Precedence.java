package org.callablecensus.extractors.names;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.callablecensus.extractors.facts.Term;

/** Chooses between the meanings of a name that is bound several times. */
final class Precedence {
  /** From what tells least about types to what tells most. */
  private enum Rank {
    UNKNOWN,
    EXTERNAL,
    BUILTIN,
    VALUE,
    ANY,
    CLASS,
    TYPE,
    LOOSE_CALLABLE,
    PRECISE_CALLABLE,
    STANDARD
  }

  private Precedence() {}

  /** The first, if they tie. */
  static Meaning better(String name, Meaning first, Meaning second) {
    if (first == Meaning.None.ABSENT || second == Meaning.None.ABSENT) {
      return first == Meaning.None.ABSENT ? second : first;
    }
    return rank(name, second).compareTo(rank(name, first)) > 0 ? second : first;
  }

  /**
   * Names that import one another in a ring mean the same, so those that found nothing, or only a
   * guess, take what another found.
   */
  static List<Meaning> inCycle(List<Meaning> found) {
    Meaning best = Collections.max(found, Comparator.comparingInt(Precedence::substance));
    return found.stream()
        .map(own -> own != Meaning.None.UNKNOWN && substance(own) < substance(best) ? best : own)
        .toList();
  }

  private static int substance(Meaning meaning) {
    return meaning instanceof Meaning.None ? 0 : meaning instanceof Meaning.External ? 1 : 2;
  }

  private static Rank rank(String name, Meaning meaning) {
    if (meaning.is(name)) {
      return Rank.STANDARD;
    } else if (meaning instanceof Meaning.Special) {
      return meaning.is("Callable")
          ? Rank.LOOSE_CALLABLE
          : meaning.is("Any") ? Rank.ANY : Rank.TYPE;
    } else if (meaning instanceof Meaning.TypeVariable variable) {
      return variable.stars() > 0 ? Rank.PRECISE_CALLABLE : Rank.TYPE;
    } else if (meaning instanceof Meaning.Alias alias) {
      return rank(alias.module(), alias.term());
    } else if (meaning instanceof Meaning.OfClass of) {
      return of.type().hasBase("Protocol") ? Rank.PRECISE_CALLABLE : Rank.CLASS;
    } else if (meaning instanceof Meaning.External external) {
      return Vocabulary.isStandard(external.name()) ? Rank.STANDARD : Rank.EXTERNAL;
    } else if (meaning instanceof Meaning.Builtin) {
      return Rank.BUILTIN;
    }
    return meaning == Meaning.None.UNKNOWN || meaning instanceof Meaning.OfVariable
        ? Rank.UNKNOWN
        : Rank.VALUE;
  }

  private static Rank rank(PythonModule module, Term aliased) {
    Meaning head = module.meaningOfHead(aliased);
    List<Term> items = aliased.plain().children();
    if (head.is("Callable")) {
      boolean loose = items.isEmpty() || items.get(0) instanceof Term.Dots;
      return loose ? Rank.LOOSE_CALLABLE : Rank.PRECISE_CALLABLE;
    }
    Rank best = head.is("Any") ? Rank.ANY : Rank.TYPE;
    if (aliased.plain() instanceof Term.Union || head.is("Union") || head.is("Optional")) {
      for (Term member : items) {
        best = Collections.max(List.of(best, rank(module, member)));
      }
    }
    return best;
  }
}
