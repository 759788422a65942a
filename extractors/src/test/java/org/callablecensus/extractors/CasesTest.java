package org.callablecensus.extractors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.callablecensus.extractors.rows.Row;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the repositories under resources/cases. A line "#> TABLE column=value ..." expects a row
 * that starts on the next line of code. Once a file names a table, there or in "#> checks TABLE",
 * any other row of that table is a fault. "#> files status=..." expects a status other than ok. The
 * rows of all tables must also meet the {@link Invariants}.
 */
class CasesTest {
  static final Path CASES = Path.of("src/test/resources/cases");
  private static final Pattern WORD = Pattern.compile("(\\w+)=(?:\"([^\"]*)\"|'([^']*)'|(\\S*))");
  private static final Pattern CALLABLE = Pattern.compile("\\bCallable\\b");
  private static final Pattern NO_TYPES = Pattern.compile("^from .*|#(?! type:).*");

  private record Found(String table, Map<String, String> columns) {}

  @TestFactory
  List<DynamicTest> everyFile() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> roots = Files.list(CASES)) {
      for (Path root : roots.sorted().toList()) {
        addTests(root, tests);
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  static List<Path> pythonFiles(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(file -> file.toString().matches(".*\\.pyi?")).sorted().toList();
    }
  }

  private static void addTests(Path root, List<DynamicTest> tests) throws IOException {
    Repository repository = new Repository();
    Map<String, List<Found>> found = new HashMap<>();
    for (Path file : pythonFiles(root)) {
      String path = root.relativize(file).toString().replace('\\', '/');
      byte[] content = Files.readAllBytes(file);
      Extraction extraction = repository.add(path, content);
      Map<String, String> columns =
          Map.of(
              "status",
              Repository.spell(extraction.status()),
              "message",
              "" + extraction.message(),
              "annotations",
              "" + extraction.annotations());
      found.put(path, new ArrayList<>(List.of(new Found("files", columns))));
      tests.add(
          dynamicTest(root.getFileName() + "/" + path, () -> check(content, found.get(path))));
    }
    List<Row> rows = repository.rows(repository.paths());
    for (Row row : rows) {
      found.get(row.path()).add(new Found(Repository.table(row), Repository.columns(row)));
    }
    tests.add(dynamicTest(root.getFileName() + ": invariants", () -> Invariants.check(rows)));
  }

  private static void check(byte[] content, List<Found> found) {
    Set<String> checked = new HashSet<>(Set.of("files"));
    List<String> lines = lines(content);
    List<Found> expected = expectations(lines, checked);
    if (!checked.contains("callables") && "ok".equals(found.get(0).columns.get("status"))) {
      expected.addAll(everyCallable(lines));
      checked.add("callables");
    }
    expected.sort(Comparator.comparing(one -> -one.columns.size()));
    List<String> faults = new ArrayList<>();
    for (Found wanted : expected) {
      found.stream()
          .filter(row -> row.table.equals(wanted.table))
          .filter(row -> row.columns.entrySet().containsAll(wanted.columns.entrySet()))
          .findFirst()
          .ifPresentOrElse(found::remove, () -> faults.add("\nmissing " + wanted));
    }
    found.stream()
        .filter(row -> checked.contains(row.table))
        .forEach(row -> faults.add("\nunexpected " + row));
    assertThat(faults).isEmpty();
  }

  private static List<String> lines(byte[] content) {
    boolean utf16 = content.length > 0 && content[0] >= -2 && content[0] < 0;
    String text = new String(content, utf16 ? StandardCharsets.UTF_16 : UTF_8);
    return text.replace("\uFEFF", "").lines().map(String::strip).toList();
  }

  /** A file that expects nothing else has a row for each Callable outside imports and comments. */
  private static List<Found> everyCallable(List<String> lines) {
    List<Found> expected = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Found row = new Found("callables", Map.of("line", String.valueOf(i + 1)));
      String code = NO_TYPES.matcher(lines.get(i)).replaceAll("");
      CALLABLE.matcher(code).results().forEach(word -> expected.add(row));
    }
    return expected;
  }

  private static List<Found> expectations(List<String> lines, Set<String> checked) {
    List<Found> expected = new ArrayList<>(List.of(new Found("files", Map.of("status", "ok"))));
    for (int i = 0; i < lines.size(); i++) {
      List<String> words = List.of(lines.get(i).split(" ", -1));
      if (!words.get(0).equals("#>")) {
        continue;
      }
      Map<String, String> columns = columns(lines.get(i));
      switch (words.get(1)) {
        case "checks" -> checked.addAll(words);
        case "files" -> expected.set(0, new Found("files", columns));
        default -> {
          checked.add(words.get(1));
          int code = i;
          while (lines.get(code).startsWith("#>")) {
            code++;
          }
          if (!words.get(1).equals("type_forms")) {
            columns.put("line", String.valueOf(code + 1));
          }
          expected.add(new Found(words.get(1), columns));
        }
      }
    }
    return expected;
  }

  static Map<String, String> columns(String line) {
    Map<String, String> columns = new LinkedHashMap<>();
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      int group = word.group(2) != null ? 2 : word.group(3) != null ? 3 : 4;
      columns.put(word.group(1), word.group(group));
    }
    return columns;
  }
}
