package org.callablecensus.extractors.names;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ModuleIndexTest {
  private static ModuleIndex index(String paths) {
    return new ModuleIndex("project", List.of(paths.split(" ")));
  }

  @Test
  void aPackageGoesOnInItsOtherFolders() {
    ModuleIndex index =
        index(
            "core/firm/__init__.py core/firm/types.py core/firm/db/rows.py core/other/gone.py"
                + " web/firm/__init__.py web/firm/views.py web/firm/db/pages.py");
    assertThat(index.relative("web/firm/views.py", 1, "types")).isEqualTo("/core/firm/types");
    assertThat(index.relative("web/firm/db/pages.py", 2, "types")).isEqualTo("/core/firm/types");
    assertThat(index.relative("web/firm/db/pages.py", 1, "rows")).isEqualTo("/core/firm/db/rows");
    assertThat(index.child("/web/firm", "types")).isEqualTo("/core/firm/types");
    assertThat(index.relative("web/firm/views.py", 1, "gone")).isNull();
  }

  @Test
  void soDoesANamespace() {
    ModuleIndex index = index("a/src/firm/cloud/core/types.py b/src/firm/cloud/web/views.py");
    assertThat(index.relative("b/src/firm/cloud/web/views.py", 2, "core.types"))
        .isEqualTo("/a/src/firm/cloud/core/types");
  }

  @Test
  void scriptsAndNotebooksAreNoModules() {
    ModuleIndex index = index("bin/tool lib/tool.py study.ipynb OLD.PY window.pyw a.PY a.py a.pyw");
    assertThat(index.absolute("bin/tool", "tool", false)).isEqualTo("/lib/tool");
    assertThat(index.absolute("a.py", "study", false)).isNull();
    assertThat(List.of("/OLD", "/window", "/a"))
        .map(index::file)
        .containsExactly("OLD.PY", "window.pyw", "a.py");
  }
}
