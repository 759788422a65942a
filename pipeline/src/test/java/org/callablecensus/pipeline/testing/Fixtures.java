package org.callablecensus.pipeline.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.callablecensus.pipeline.storage.tables.Table;
import org.callablecensus.reports.QueryFormat;
import org.callablecensus.reports.Results;

/** Makes the inputs of tests, and reads their results. */
public final class Fixtures {
  public static final Path SAMPLE_CORPUS = Path.of("../sample-corpus").toAbsolutePath().normalize();

  /** Written by release 1.0.0. Never make it again: every later release must open it as it is. */
  public static final Path FORMAT_1_RESULT =
      Path.of("src/test/resources/format-1").toAbsolutePath();

  private Fixtures() {}

  /** A module with one Callable, one callback and one call, which differs for each name. */
  public static String module(String name) {
    return """
        from typing import Callable

        def apply_%s(fn: Callable[[int], str], value: int) -> str:
            result = fn(value)
            if not result:
                raise ValueError("the callback gave an empty result for this value")
            return result.strip().lower()
        """
        .formatted(name);
  }

  /** Writes files into a folder, given as a path and a content each. */
  public static Path write(Path folder, String... pathsAndContents) throws IOException {
    Files.createDirectories(folder);
    for (int i = 0; i < pathsAndContents.length; i += 2) {
      Path file = folder.resolve(pathsAndContents[i]);
      Files.createDirectories(file.getParent());
      Files.write(file, pathsAndContents[i + 1].getBytes(UTF_8));
    }
    return folder;
  }

  /** A repository of many distinct modules, which each pass a function to the one before. */
  public static Path repository(Path folder, int modules, int functions) throws IOException {
    for (int i = 0; i < modules; i++) {
      StringBuilder source = new StringBuilder();
      for (int j = 0; j < functions; j++) {
        source.append(module(i + "_" + j));
      }
      if (i > 0) {
        source.append("from m%s import apply_%<s_0\napply_%<s_0(lambda: 1, 2)\n".formatted(i - 1));
      }
      write(folder, "m" + i + ".py", source.toString());
    }
    return folder;
  }

  /** The rows of a query over a result, as lines of CSV. */
  public static List<String> query(Path result, String sql) throws IOException {
    StringWriter csv = new StringWriter();
    try (Results results = Results.open(List.of(result))) {
      results.query(sql, QueryFormat.CSV, csv);
    }
    return csv.toString().lines().skip(1).toList();
  }

  /** Every row of every table, sorted. */
  public static List<String> allRows(Path result) throws IOException {
    List<String> selects =
        Stream.of(Table.values())
            .map(table -> "SELECT '%s ' || t::VARCHAR FROM %<s t".formatted(table.label()))
            .toList();
    return query(result, String.join(" UNION ALL ", selects) + " ORDER BY 1");
  }

  /** The size and time of everything below a folder, to show that it was left alone. */
  public static Map<Path, String> state(Path folder) throws IOException {
    Map<Path, String> state = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.toList()) {
        state.put(path, Files.size(path) + " " + Files.getLastModifiedTime(path));
      }
    }
    return state;
  }
}
