package org.callablecensus.extractors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.callablecensus.extractors.rows.CallSiteRow;
import org.callablecensus.extractors.rows.CallableRow;
import org.callablecensus.extractors.rows.CallbackRow;
import org.callablecensus.extractors.rows.PassedRow;
import org.callablecensus.extractors.rows.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

class SnapshotCensusTest {
  private static final String HOOK = "Hook = Callable[[int], None]";
  private static final String OTHER = "Hook = int";

  private static String declared(String... pathsAndSources) {
    return Repository.spell(
        Repository.of(pathsAndSources).rows(CallbackRow.class).get(0).declared());
  }

  private static String use(String module) {
    return "from " + module + " import Hook\ndef f(hook: Hook): hook(1)";
  }

  @Test
  void theNearestModuleWins() {
    assertThat(
            declared(
                "a/use.py",
                use("hooks"),
                "a/hooks.py",
                HOOK,
                "b/hooks.py",
                OTHER,
                "hooks.py",
                OTHER))
        .isEqualTo("precise");
    assertThat(declared("c/use.py", use("hooks"), "a/hooks.py", OTHER, "hooks.py", HOOK))
        .isEqualTo("precise");
  }

  @Test
  void aFarModuleWinsOverANearFolderOfItsName() {
    assertThat(declared("a/use.py", use("hooks"), "a/hooks/data.py", OTHER, "b/hooks.py", HOOK))
        .isEqualTo("precise");
  }

  @Test
  void aStubWinsOverItsSourceUnlessThatIsNearer() {
    assertThat(declared("p/use.py", use("p.h"), "p/h.py", HOOK, "p-stubs/h.pyi", OTHER))
        .isEqualTo("precise");
    assertThat(declared("use.py", use("p.h"), "p/h.py", OTHER, "p/h.pyi", HOOK))
        .isEqualTo("precise");
    assertThat(declared("use.py", use("p.h"), "p/h.py", OTHER, "p-stubs/h.pyi", HOOK))
        .isEqualTo("precise");
  }

  @Test
  void aNamespacePackageMaySpanRoots() {
    String use = "import ns.b.h\ndef f(hook: ns.b.h.Hook): ...";
    assertThat(declared("one/ns/a/use.py", use, "two/ns/b/h.py", HOOK)).isEqualTo("precise");
  }

  @Test
  void aRootThatIsAPackageHasTheRepositorysName() {
    assertThat(declared("__init__.py", "", "use.py", use("h"), "h.py", HOOK)).isEqualTo("precise");
    assertThat(declared("__init__.py", "", "use.py", use("types"), "types.py", HOOK))
        .isEqualTo("other");
    assertThat(declared("__init__.py", "", "use.py", use("project.h"), "h.py", HOOK))
        .isEqualTo("precise");
    assertThat(declared("__init__.py", "", "use.py", use("p.h"), "p/h.py", HOOK))
        .isEqualTo("precise");
  }

  @Test
  void onlyPython2ImportsASiblingInAPackage() {
    String absolute = "from __future__ import absolute_import\nprint 1\n" + use("h");
    assertThat(declared("p/__init__.py", "", "p/use.py", absolute, "p/h.py", HOOK))
        .isEqualTo("other");
    assertThat(declared("p/__init__.py", "", "p/use.py", use("h"), "p/h.py", HOOK))
        .isEqualTo("other");
    assertThat(declared("p/__init__.py", "", "p/use.py", use("h") + "\nprint 1", "p/h.py", HOOK))
        .isEqualTo("precise");
  }

  @Test
  void aStarImportHonoursAll() {
    String middle = "from h import *";
    assertThat(declared("use.py", use("m"), "m.py", middle, "h.py", HOOK + "\n__all__ = ['x']"))
        .isEqualTo("other");
    assertThat(
            declared(
                "use.py",
                use("m"),
                "m.py",
                middle,
                "h.py",
                HOOK + "\n__all__ = ['x']\n__all__ += ('Hook',)"))
        .isEqualTo("precise");
    assertThat(declared("use.py", use("m"), "m.py", middle, "h.py", HOOK + "\n__all__ = ['x'] + y"))
        .isEqualTo("precise");
  }

  @Test
  void aModuleNamedTypingDefinesTheRealNames() {
    String source = "class Callable: ...\nx: Callable";
    assertThat(
            Repository.of("lib/typing.pyi", source, "lib/nodes.py", source).rows(CallableRow.class))
        .extracting(CallableRow::path)
        .containsExactly("lib/typing.pyi");
  }

  @Test
  @ExtendWith(OnOneDeepStack.class)
  void rowsDoNotDependOnTheOrderOfFilesEvenInCycles() {
    Random random = new Random(7);
    for (int round = 0; round < 200; round++) {
      Repository repository = new Repository();
      for (int i = 0; i < 6; i++) {
        StringBuilder source = new StringBuilder();
        for (int line = 0; line < 2; line++) {
          List<String> choices =
              List.of(
                  "from m%d import *",
                  "from m%d import *",
                  "from m%d import Hook",
                  "Hook = Callable[[A%d], None]",
                  "class Hook: pass # %d");
          source
              .append(choices.get(random.nextInt(choices.size())).formatted(random.nextInt(6)))
              .append('\n');
        }
        repository.add("m" + i + ".py", (source + "def f(hook: Hook): hook()").getBytes(UTF_8));
      }
      List<String> order = new ArrayList<>(repository.paths());
      List<Row> expected = repository.rows(order);
      Collections.shuffle(order, random);
      assertThat(repository.rows(order)).containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @Test
  void thePartsOfTheLastRowsMayComeInAnyOrder() {
    Repository repository =
        Repository.of(
            "a.py", "def f(g, Widget): g(); Widget()", "b.py", "from a import f\nf(1, 2)");
    SnapshotCensus census = repository.census();
    List<Row> rows = new ArrayList<>();
    repository.paths().forEach(path -> census.worker().classify(path, rows::add));

    List<Consumer<Consumer<Row>>> parts = new ArrayList<>(census.finishInParts());
    Collections.reverse(parts);
    parts.forEach(part -> part.accept(rows::add));

    assertThat(rows)
        .hasSize(6)
        .containsExactlyInAnyOrderElementsOf(repository.rows(repository.paths()));
  }

  @Test
  void modulesThatWereLetGoAreLoadedAgain() {
    String megabyte = ("def pad(f): f('" + "x".repeat(1 << 10) + "')\n").repeat(1 << 10);
    Repository repository =
        Repository.of(
            "a/a.py", use("hooks"), "a/hooks.py", HOOK + "\n" + megabyte, "b/use.py", use("hooks"));
    List<String> loads = new ArrayList<>();
    SnapshotCensus census = repository.census(loads::add);
    SnapshotCensus.Worker worker = census.worker();
    List<Row> rows = new ArrayList<>();
    worker.classify("a/a.py", rows::add);
    worker.classify("a/hooks.py", rows::add);
    loads.clear();
    worker.classify("b/use.py", rows::add);
    census.finish(rows::add);

    assertThat(loads).containsExactly("b/use.py", "a/hooks.py");
    assertThat(rows)
        .containsExactlyInAnyOrderElementsOf(
            repository.rows(List.of("b/use.py", "a/a.py", "a/hooks.py")));
  }

  @Test
  void aFileThatFailsLeavesNoCallOrArgumentWithoutItsCallback() {
    SnapshotCensus census =
        Repository.of(
                "a.py", "hook: Callable[[], None]\ndef f(g: Callable): g()",
                "b.py", "from a import f, hook\nhook()\nf(print)\ndef own(h, *a): h(), hook(*a)")
            .census();
    SnapshotCensus.Worker worker = census.worker();
    Consumer<Row> failing =
        row -> {
          throw new IllegalStateException("a fault");
        };
    assertThatIllegalStateException().isThrownBy(() -> worker.classify("a.py", failing));
    List<Row> rows = new ArrayList<>();
    worker.classify("b.py", rows::add);
    census.finish(rows::add);

    assertThat(rows)
        .extracting(row -> Repository.table(row) + " " + Repository.columns(row).get("name"))
        .containsExactly("callbacks h", "call_sites h");
  }

  @Test
  void aRingOfImportsMeansWhatOneOfItsModulesDefines() {
    String ring = "try:\n from c import Hook\nexcept ImportError:\n " + HOOK;
    assertThat(declared("a.py", ring, "b.py", "from a import Hook", "c.py", use("b")))
        .isEqualTo("precise");
  }

  @Test
  void keysJoinCallsAndArgumentsToTheirCallback() {
    Repository repository =
        Repository.of("a.py", "def f(g, h): g(); h()", "b.py", "from a import f\nf(1, 2)");
    List<String> ids =
        repository.rows(CallbackRow.class).stream().map(CallbackRow::callbackId).toList();
    assertThat(ids).hasSize(2).doesNotHaveDuplicates();
    assertThat(repository.rows(CallSiteRow.class))
        .extracting(CallSiteRow::callbackId)
        .isEqualTo(ids);
    assertThat(repository.rows(PassedRow.class)).extracting(PassedRow::callbackId).isEqualTo(ids);
  }
}
