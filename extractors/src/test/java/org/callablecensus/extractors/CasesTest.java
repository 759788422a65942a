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
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.callablecensus.extractors.rows.Row;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the repositories under resources/cases. A line "#> TABLE column=value ..." expects a row
 * that starts on the next line of code. Any other row is a fault, in every table. Only of a table
 * that the file names nowhere else, "#> also TABLE=COUNT ..." may just count the rows. "#> files
 * status=..." expects a status other than ok.
 */
class CasesTest {
  static final Path CASES = Path.of("src/test/resources/cases");
  private static final Pattern WORD = Pattern.compile("(\\w+)=(?:\"([^\"]*)\"|'([^']*)'|(\\S*))");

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
    for (Row row : repository.rows(repository.paths())) {
      found.get(row.path()).add(new Found(Repository.table(row), Repository.columns(row)));
    }
  }

  private static void check(byte[] content, List<Found> found) {
    Set<String> checked = new HashSet<>(Set.of("files"));
    Map<String, String> counted = new TreeMap<>();
    List<Found> expected = expectations(content, checked, counted);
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
    Map<String, String> others = new TreeMap<>();
    found.stream()
        .filter(row -> !checked.contains(row.table))
        .collect(Collectors.groupingBy(Found::table, Collectors.counting()))
        .forEach((table, count) -> others.put(table, count.toString()));
    assertThat(faults).isEmpty();
    assertThat(others).as("also %s", others).isEqualTo(counted);
  }

  private static List<Found> expectations(
      byte[] content, Set<String> checked, Map<String, String> counted) {
    boolean utf16 = content.length > 0 && content[0] >= -2 && content[0] < 0;
    String text =
        new String(content, utf16 ? StandardCharsets.UTF_16 : UTF_8).replace("\uFEFF", "");
    List<Found> expected = new ArrayList<>(List.of(new Found("files", Map.of("status", "ok"))));
    List<String> lines = text.lines().map(String::strip).toList();
    for (int i = 0; i < lines.size(); i++) {
      List<String> words = List.of(lines.get(i).split(" ", -1));
      if (!words.get(0).equals("#>")) {
        continue;
      }
      Map<String, String> columns = columns(lines.get(i));
      switch (words.get(1)) {
        case "checks" -> checked.addAll(words);
        case "also" -> counted.putAll(columns);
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

  private static Map<String, String> columns(String line) {
    Map<String, String> columns = new LinkedHashMap<>();
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      int group = word.group(2) != null ? 2 : word.group(3) != null ? 3 : 4;
      columns.put(word.group(1), word.group(group));
    }
    return columns;
  }
}
