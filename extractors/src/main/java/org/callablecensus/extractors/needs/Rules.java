package org.callablecensus.extractors.needs;

import java.util.List;
import java.util.stream.Stream;
import org.callablecensus.extractors.rows.Evidence;
import org.jspecify.annotations.Nullable;

/** The rules in their order. The first that applies decides. */
public final class Rules {
  private static final List<Rule> IN_ORDER =
      List.of(
          new OutgrownRule(),
          new NamesUnusedRule(),
          new DeclaredRule(),
          new UnlikeFunctionsRule(),
          new KeywordCallsRule(),
          new PassesOnRule(),
          new SpreadDataRule(),
          new OptionalCallsRule(),
          new PositionalCallsRule(),
          new ForwardedRule(),
          new GivenRule(),
          new InspectedRule(),
          new HeaderRule());

  private static final List<String> NAMES =
      Stream.concat(IN_ORDER.stream().map(rule -> rule.name), Stream.of(WrapperKeywordsRule.NAME))
          .toList();

  private Rules() {}

  /** The name of every rule, in order. */
  public static List<String> names() {
    return NAMES;
  }

  /** The callback's need, or null if it is unknown. */
  public static @Nullable Need decide(Observations seen) {
    boolean hasPreciseType = seen.preciseType() != null;
    for (Rule rule : IN_ORDER) {
      // Nothing is inferred for a callback whose author has written a precise type.
      boolean readsPreciseType = rule.evidence == Evidence.ANNOTATION;
      Need need = readsPreciseType == hasPreciseType ? rule.apply(seen) : null;
      if (need != null) {
        return WrapperKeywordsRule.amend(need, seen);
      }
    }
    return null;
  }

  /** Whether a need may still give way to one that is forwarded from another callback. */
  static boolean yieldsToForwarding(Need need) {
    return !need.rule().equals(WrapperKeywordsRule.NAME)
        && NAMES.indexOf(need.rule()) > NAMES.indexOf(ForwardedRule.NAME);
  }
}
