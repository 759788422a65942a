package org.callablecensus.extractors;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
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
