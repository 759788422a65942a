package org.callablecensus.extractors.names;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.callablecensus.extractors.Extractor;
import org.junit.jupiter.api.Test;

class ModulesTest {
  private static final Map<String, String> FILES =
      Map.of(
          "script.py", "from left import x",
          "left.py", "from right import x\nclass Y: ...",
          "right.py", "from left import Y\nx = Y");

  private final Modules modules =
      new Modules(
          new ModuleIndex("", FILES.keySet()),
          path ->
              Extractor.extract(Objects.requireNonNull(FILES.get(path)).getBytes(UTF_8)).facts());

  private PythonModule read(String path) {
    return modules.read(
        path,
        module -> {
          assertThat(module.global("x")).isInstanceOf(Meaning.OfClass.class);
          return module;
        });
  }

  @Test
  void aModuleThatNothingImportsGoesOnceItIsRead() {
    assertThat(read("script.py")).isNotSameAs(modules.load("script.py"));
  }

  @Test
  void aLargePackageIsNotCarriedIntoTheNextFolder() {
    byte[] large =
        Extractor.extract(("import f\nf(" + "0, ".repeat(200_000) + ")").getBytes(UTF_8)).facts();
    Modules many = new Modules(new ModuleIndex("", List.of("one/a.py")), path -> large);
    many.load("one/a.py");
    many.read("one/a.py", module -> module);

    assertThat(many.isFull("one/deep/b.py")).isFalse();
    assertThat(many.isFull("other/a.py")).isTrue();
  }

  @Test
  void aModuleThatItsOwnImportsReferToStays() {
    assertThat(read("left.py")).isSameAs(modules.load("left.py"));
  }
}
