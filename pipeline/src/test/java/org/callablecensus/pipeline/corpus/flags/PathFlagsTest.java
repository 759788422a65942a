package org.callablecensus.pipeline.corpus.flags;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathFlagsTest {
  @ParameterizedTest
  @CsvSource({
    "pkg/core.py, ''",
    "pkg/latest.py, ''",
    "pkg/contest/vendor.py, ''",
    "numpy/testing/utils.py, ''",
    "pkg/build/lib.py, ''",
    "pkg/build/library/a.py, ''",
    "external/six.py, vendored",
    "build/lib/pkg/a.py, vendored",
    "core/build/lib.linux-x86_64-cpython-312/a.py, vendored",
    ".ipynb_checkpoints/a-checkpoint.ipynb, generated",
    "bin/test, test",
    "stdlib/_typeshed/__init__.pyi, ''",
    "tools/typeshed/update.py, ''",
    "Tests/helpers.py, test",
    "test cases/common/gen.py, test",
    "Crypto/SelfTest/loader.py, test",
    "pkg/test_core.py, test",
    "pkg/core_test.py, test",
    "app/tests.py, test",
    "conftest.py, test",
    "stubs/six/@tests/check.py, test",
    "pip/_vendor/rich/box.py, vendored",
    "third_party/six.py, vendored",
    "mypy/typeshed/stdlib/os.pyi, vendored",
    "sklearn/externals/tests/a.py, test vendored",
    "api/service_pb2.pyi, generated",
    "sdk/_generated/models.py, generated"
  })
  void flagsByPath(String path, String flags) {
    assertThat(PathFlags.of(path, SnapshotLayout.USUAL))
        .isEqualTo(
            new PathFlags(
                flags.contains("test"), flags.contains("vendored"), flags.contains("generated")));
  }

  @Test
  void typeshedsOldThirdPartyFolderIsItsOwnWork() {
    SnapshotLayout typeshed = layoutOf("stdlib/os.pyi");
    assertThat(PathFlags.of("third_party/2and3/six.pyi", typeshed).vendored()).isFalse();
    assertThat(PathFlags.of("stubs/pip/pip/_vendor/six.pyi", typeshed).vendored()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "testing/conftest.py, testing/python/raises.py, true",
    "Testing/unit/conftest.py, Testing/helpers.py, true",
    "testing/conftest.py, src/app/testing/tools.py, false",
    "conftest.py, testing/tools.py, false",
    "app/testing/conftest.py, app/testing/tools.py, false"
  })
  void aTopLevelTestingFolderWithAConftestIsTests(String conftest, String path, boolean test) {
    assertThat(PathFlags.of(path, layoutOf(conftest)).test()).isEqualTo(test);
  }

  private static SnapshotLayout layoutOf(String path) {
    return SnapshotLayout.of(
        new Listing(null, List.of(new SourceFile(path, Content.unreadable("")))));
  }
}
