package org.callablecensus.extractors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.callablecensus.extractors.rows.CallSiteRow;
import org.callablecensus.extractors.rows.CallableRow;
import org.callablecensus.extractors.rows.CallbackRow;
import org.callablecensus.extractors.rows.Category;
import org.callablecensus.extractors.rows.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Values are followed to the end of long chains, and cycles end the same way in any order. */
class ChainsTest {
  private static final int LINKS = 5_000;
  private static final String JOB = "class C0:\n def __init__(self, run): self.run = run\n";

  /** In a link, NEW stands for its number and OLD for that of the one before. */
  private static String links(String link) {
    return IntStream.rangeClosed(1, LINKS)
        .mapToObj(i -> link.replace("NEW", "" + i).replace("OLD", "" + (i - 1)) + "\n")
        .collect(Collectors.joining());
  }

  static Stream<String> chains() {
    return Stream.of(
        JOB + links("class CNEW(COLD):\n def mNEW(self): self.run(); self.otherNEW()"),
        JOB + links("class MNEW: ...\nclass CNEW(MNEW, COLD):\n def m(self): self.run()"),
        JOB + links("class MNEW: ...\nclass CNEW(COLD, MNEW):\n def m(self): self.run()"),
        JOB + "def f0(): return C0(g)\n" + links("def fNEW(): return fOLD()\nfNEW().run()"),
        JOB + "x0 = C0(g)\n" + links("xNEW = xOLD or None\nxNEW.run()"),
        JOB
            + "class Deep:\n def m0(self): self.a0 = C0(g)\n"
            + links(" def mNEW(self): self.aNEW = self.aOLD; self.aNEW.run()"),
        JOB
            + "def f0(): return C0(g)\n"
            + links("class DNEW:\n def get(self): return fOLD()\ndef fNEW(): return DNEW().get()")
            + links("fNEW().run()"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("chains")
  void everyLinkReachesTheCallbackAtTheStart(String source) {
    assertThat(Repository.of("a.py", source).rows(CallSiteRow.class))
        .hasSize(LINKS)
        .allMatch(call -> call.name().equals("run") && !call.byName());
  }

  static Stream<String> rings() {
    return Stream.of(
        "class C0(C5000): ...\n" + links("class CNEW(COLD):\n def m(self): self.missingNEW()"),
        "def f0(): return f5000()\n" + links("def fNEW(): return fOLD()\nfNEW().missing()"),
        "class Ring:\n def m0(self): self.a0 = self.a5000\n"
            + links(" def mNEW(self): self.aNEW = self.aOLD; self.aNEW()"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("rings")
  void aRingLeadsNowhereAndCostsNoOtherRow(String source) {
    assertThat(Repository.of("a.py", source + "def last(g): g()").rows(CallSiteRow.class))
        .extracting(CallSiteRow::name)
        .containsExactly("g");
  }

  @Test
  void evidenceIsForwardedAlongAChain() {
    String source =
        "def f0(g: Callable): g(key=1)\n" + links("def fNEW(g: Callable): return fOLD(g)");
    assertThat(Repository.of("a.py", source).rows(CallbackRow.class))
        .hasSize(LINKS + 1)
        .allMatch(callback -> callback.category() == Category.COMPLEX);
  }

  @Test
  @ExtendWith(OnOneDeepStack.class)
  void eachModuleOfAChainOfStarImportsFindsANameOfItsOwn() {
    String names = links("from typing import Callable as FnNEW");
    Repository repository = Repository.of("m0.py", names);
    for (int i = 1; i <= LINKS; i++) {
      String source = "from m%d import *\nx%d: Fn%<d\nmissing%<d()".formatted(i - 1, i);
      repository.add("m" + i + ".py", source.getBytes(UTF_8));
    }
    assertThat(repository.rows(CallableRow.class)).hasSize(LINKS);
  }

  @Test
  @ExtendWith(OnOneDeepStack.class)
  void rowsDoNotDependOnWhereACycleIsEntered() {
    Random random = new Random(9);
    List<String> values =
        List.of("run", "m#.C(run)", "m#.make()", "m#.make().a", "m#.one.b", "self.b", "[m#.one]");
    int calls = 0;
    for (int round = 0; round < 200; round++) {
      Repository repository = new Repository();
      for (int i = 0; i < 4; i++) {
        String source =
            """
            import m0, m1, m2, m3
            class C(m#.C):
              def __init__(self, run): self.a = VALUE; self.b = VALUE
              def go(self): self.a(); self.b.a(1); self.a[0].b(x=1)
            def make(self=None, run=None): return VALUE
            one = VALUE
            make().a(); one.b(); make()(); C(one.a)
            """;
        while (source.contains("VALUE")) {
          source = source.replaceFirst("VALUE", values.get(random.nextInt(values.size())));
        }
        while (source.contains("#")) {
          source = source.replaceFirst("#", "" + random.nextInt(4));
        }
        repository.add("m" + i + ".py", source.getBytes(UTF_8));
      }
      List<String> order = new ArrayList<>(repository.paths());
      List<Row> expected = repository.rows(order);
      Collections.shuffle(order, random);
      assertThat(repository.rows(order)).containsExactlyInAnyOrderElementsOf(expected);
      calls += repository.rows(CallSiteRow.class).size();
    }
    assertThat(calls).isGreaterThan(1_000);
  }
}
