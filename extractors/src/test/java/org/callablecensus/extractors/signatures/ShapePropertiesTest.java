package org.callablecensus.extractors.signatures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.callablecensus.extractors.facts.Arguments;

/** Checks the rules of shape against trying every call, one argument at a time. */
class ShapePropertiesTest {
  /** The last is in no signature. */
  private static final List<String> NAMES = List.of("a", "b", "c", "other");

  private static final int MOST_POSITIONAL = 5;

  private record Call(int positional, List<String> keywords) {}

  @Property(seed = "1", tries = 3000)
  void compatibleMeansAcceptingEveryAllowedCall(
      @ForAll("signatures") Signature function, @ForAll("signatures") Signature declared) {
    boolean expected =
        allCalls().stream().allMatch(call -> !binds(call, declared) || binds(call, function));
    assertThat(Compatibility.of(function, declared)).isEqualTo(Verdict.of(expected));
  }

  @Property(seed = "2", tries = 3000)
  void aCallFitsIfWhateverItsStarsHoldBinds(
      @ForAll("calls") Arguments call, @ForAll("signatures") Signature signature) {
    Set<Boolean> outcomes = new HashSet<>();
    for (Call expansion : expansions(call)) {
      outcomes.add(binds(expansion, signature));
    }
    Verdict expected = outcomes.size() > 1 ? Verdict.UNKNOWN : Verdict.of(outcomes.contains(true));
    assertThat(Fit.of(call, signature)).isEqualTo(expected);
  }

  @Property(seed = "3", tries = 1000)
  void aSuggestionServesEveryCall(@ForAll("callLists") List<Arguments> calls) {
    Signature suggested = Suggestion.serving(calls);
    assertThat(calls).allMatch(call -> Fit.of(call, suggested) != Verdict.NO);
  }

  private static List<Call> expansions(Arguments call) {
    return allCalls().stream()
        .filter(
            one ->
                call.star()
                    ? one.positional >= call.positional()
                    : one.positional == call.positional())
        .filter(one -> one.keywords.containsAll(call.keywords()))
        .filter(one -> call.doubleStar() || one.keywords.size() == call.keywords().size())
        .toList();
  }

  private static List<Call> allCalls() {
    List<Call> calls = new ArrayList<>();
    for (int count = 0; count <= MOST_POSITIONAL; count++) {
      for (int mask = 0; mask < 1 << NAMES.size(); mask++) {
        int chosen = mask;
        calls.add(
            new Call(
                count, NAMES.stream().filter(n -> (chosen >> NAMES.indexOf(n) & 1) == 1).toList()));
      }
    }
    return calls;
  }

  private static boolean binds(Call call, Signature signature) {
    List<Parameter> all = signature.parameters();
    Set<Parameter> filled = new HashSet<>();
    for (int i = 0; i < call.positional; i++) {
      if (i < all.size() && all.get(i).isPositional()) {
        filled.add(all.get(i));
      } else if (!signature.has(Parameter.Kind.VAR_POSITIONAL)) {
        return false;
      }
    }
    for (String keyword : call.keywords) {
      Optional<Parameter> named = all.stream().filter(p -> keyword.equals(p.keyword())).findAny();
      if (named.isPresent()
          ? !filled.add(named.get())
          : !signature.has(Parameter.Kind.VAR_KEYWORD)) {
        return false;
      }
    }
    return all.stream().allMatch(p -> p.name() == null || p.optional() || filled.contains(p));
  }

  @Provide
  Arbitrary<Signature> signatures() {
    return Arbitraries.randomValue(ShapePropertiesTest::signature);
  }

  private static Signature signature(Random random) {
    List<String> names = new ArrayList<>(NAMES.subList(0, 3));
    if (random.nextBoolean()) {
      Collections.shuffle(names, random);
    }
    int count = random.nextInt(4);
    int positional = random.nextInt(count + 1);
    int slash = random.nextInt(positional + 1);
    int required = random.nextInt(positional + 1);
    List<Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < positional; i++) {
      Parameter.Kind kind = i < slash ? Parameter.Kind.POSITIONAL_ONLY : Parameter.Kind.STANDARD;
      parameters.add(new Parameter(kind, names.get(i), i >= required, Type.ANY));
    }
    if (random.nextInt(3) == 0) {
      parameters.add(Parameter.unnamed(Parameter.Kind.VAR_POSITIONAL, Type.ANY));
    }
    for (int i = positional; i < count; i++) {
      parameters.add(
          new Parameter(Parameter.Kind.KEYWORD_ONLY, names.get(i), random.nextBoolean(), Type.ANY));
    }
    if (random.nextInt(3) == 0) {
      parameters.add(Parameter.unnamed(Parameter.Kind.VAR_KEYWORD, Type.ANY));
    }
    return new Signature(parameters, Type.ANY, false);
  }

  @Provide
  Arbitrary<Arguments> calls() {
    Arbitrary<Boolean> rarely = Arbitraries.of(false, true);
    return Combinators.combine(
            Arbitraries.integers().between(0, 3),
            rarely,
            Arbitraries.of(NAMES.subList(0, 3)).list().uniqueElements().ofMaxSize(2),
            rarely)
        .as(
            (count, star, keywords, doubleStar) ->
                new Arguments(count, 0, star, keywords, doubleStar));
  }

  @Provide
  Arbitrary<List<Arguments>> callLists() {
    return calls().list().ofMinSize(1).ofMaxSize(3);
  }
}
