package org.callablecensus.extractors;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.callablecensus.extractors.proposals.Proposal;
import org.callablecensus.extractors.proposals.Proposals;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Type;

class ArrowPropertiesTest {
  @Property(seed = "677", tries = 200)
  void anArrowReadsBackAsTheSameSignature(@ForAll("callables") String callable) {
    CallableType original = ((Type.Nested) Speller.read(callable)).callable();
    String arrow = Proposals.SHORTHAND.spell(original);
    CallableType again = ((Type.Nested) Speller.read(arrow)).callable();
    assertThat(again)
        .usingRecursiveComparison()
        .ignoringFieldsMatchingRegexes(".*asWritten")
        .isEqualTo(original);
    assertThat(Proposals.CALLABLE.spell(again)).isEqualTo(callable);
  }

  @Property(seed = "612", tries = 150)
  void everyArrowSyntaxReadsBackWhatItPrints(@ForAll("defs") String def) {
    CallableType original = ((Type.Nested) Speller.read(def)).callable();
    for (Proposal proposal : Proposals.ARROWS) {
      String arrow = proposal.spell(original);
      if (arrow != null) {
        CallableType again = ((Type.Nested) Speller.read(arrow)).callable();
        assertThat(proposal.spell(again)).isEqualTo(arrow);
        assertThat(CallableType.category(again.features()))
            .as(arrow)
            .isEqualTo(CallableType.category(original.features()));
      }
    }
    assertThat(Proposals.HYBRID.spell(original)).isNotNull();
  }

  @Provide
  Arbitrary<String> defs() {
    Arbitrary<String> type =
        Arbitraries.oneOf(
            types(1),
            Arbitraries.of(
                "Callable[[int, DefaultArg(str), NamedArg(A, 'k')], R] | None",
                "Callable[[int, *Ts, str, NamedArg(A, 'k')], R]",
                "list['Callable[[Arg(A, \"a\")], R]']",
                "Callable[Concatenate[int, ...], R]"));
    Arbitrary<String> leading =
        Arbitraries.of(
            "",
            "a: #, /, ",
            "__a: #, b: # = 1, ",
            "a: #, b: # = 1, c = 2, /, d = 3, ",
            "a: # = 1, /, ");
    Arbitrary<String> rest =
        Arbitraries.of(
            "",
            "*r: #",
            "*r: *Ts, k: #",
            "*, k: # = 1, **o: #",
            "*r, **o",
            "*r, kwargs: #, **o",
            "*r: P.args, **o: P.kwargs",
            "**o: Unpack[SomeTypedDict]");
    return Combinators.combine(Arbitraries.of("", "async "), leading, rest, type)
        .as(
            (async, first, last, t) ->
                (async + "def f(" + first + last + ") -> #").replace("#", t));
  }

  @Provide
  Arbitrary<String> callables() {
    return callables(3);
  }

  private static Arbitrary<String> callables(int depth) {
    Arbitrary<String> type = types(depth - 1);
    Arbitrary<String> some =
        type.list().ofMinSize(1).ofMaxSize(3).map(all -> String.join(", ", all));
    Arbitrary<String> parameters =
        Arbitraries.oneOf(
            Arbitraries.of("[]", "...", "P", "[*Ts]"),
            some.map(all -> "[" + all + "]"),
            some.map(all -> "[" + all + ", *Ts, int]"),
            some.map(all -> "Concatenate[" + all + ", P]"));
    return Combinators.combine(parameters, type).as((p, r) -> "Callable[" + p + ", " + r + "]");
  }

  private static Arbitrary<String> types(int depth) {
    Arbitrary<String> atoms =
        Arbitraries.of("int", "None", "a.B", "'Job'", "Literal['->', -1]", "tuple[int, ...]");
    if (depth <= 0) {
      return atoms;
    }
    Arbitrary<String> inner = types(depth - 1);
    return Arbitraries.oneOf(
        atoms,
        callables(depth),
        inner.map(type -> "Awaitable[" + type + "]"),
        inner.map(type -> "dict[str, " + type + "]"),
        Combinators.combine(callables(depth), inner).as((a, b) -> a + " | " + b));
  }
}
