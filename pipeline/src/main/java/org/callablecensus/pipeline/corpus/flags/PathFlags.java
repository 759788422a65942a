package org.callablecensus.pipeline.corpus.flags;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Whether a file's path marks it as a test, as vendored or as generated. Case does not matter. */
public record PathFlags(boolean test, boolean vendored, boolean generated) {
  private static final Set<String> TEST_FOLDERS =
      Set.of(
          "test",
          "tests",
          "@tests",
          "unittests",
          "selftest",
          "test_cases",
          "test-cases",
          "test cases",
          "testdata",
          "test_data",
          "test-data");

  private static final Set<String> TEST_MODULES = Set.of("test", "tests", "conftest");

  /** The names of folders with vendored code, without any leading underscores. */
  private static final Set<String> VENDOR_FOLDERS =
      Set.of(
          "vendor",
          "vendored",
          "third_party",
          "third-party",
          "thirdparty",
          "3rdparty",
          "extern",
          "external",
          "externals",
          ".eggs",
          "site-packages",
          "dist-packages");

  /** Where setuptools copies a project's files, in its build folder. */
  private static final Pattern BUILD_COPIES =
      Pattern.compile("lib(\\..+)?|bdist\\..+|scripts-[\\d.]+");

  private static final Set<String> TYPESHED_PARTS = Set.of("stdlib", "stubs", "third_party");

  public static PathFlags of(String path, SnapshotLayout layout) {
    List<String> parts = Arrays.asList(path.toLowerCase(Locale.ROOT).split("/", -1));
    String file = parts.get(parts.size() - 1);
    String module = file.lastIndexOf('.') < 0 ? file : file.substring(0, file.lastIndexOf('.'));
    boolean test =
        TEST_MODULES.contains(module) || module.startsWith("test_") || endsInTest(module);
    boolean vendored = false;
    boolean generated = module.endsWith("_pb2") || module.endsWith("_pb2_grpc");
    for (int i = 0; i < parts.size() - 1; i++) {
      String folder = parts.get(i);
      String bare = folder.startsWith("_") ? folder.replaceFirst("^_+", "") : folder;
      test |= TEST_FOLDERS.contains(folder) || endsInTest(folder);
      test |= i == 0 && folder.equals("testing") && layout.testsInTesting();
      vendored |= VENDOR_FOLDERS.contains(bare) && !(layout.isTypeshed() && i == 0);
      vendored |= folder.startsWith("typeshed") && TYPESHED_PARTS.contains(parts.get(i + 1));
      vendored |=
          folder.equals("build")
              && i + 2 < parts.size()
              && BUILD_COPIES.matcher(parts.get(i + 1)).matches();
      generated |= bare.equals("generated") || folder.equals(".ipynb_checkpoints");
    }
    return new PathFlags(test, vendored, generated);
  }

  private static boolean endsInTest(String name) {
    return name.endsWith("_test") || name.endsWith("_tests");
  }
}
