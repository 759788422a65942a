package org.callablecensus.extractors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.extractors.rows.Row;

/** A repository in memory, for tests. */
public final class Repository {
  private final Map<String, Extraction> files = new TreeMap<>();

  /** Paths and contents in turn. */
  public static Repository of(String... pathsAndSources) {
    Repository repository = new Repository();
    for (int i = 0; i < pathsAndSources.length; i += 2) {
      Extraction file = repository.add(pathsAndSources[i], pathsAndSources[i + 1].getBytes(UTF_8));
      assertThat(file.status()).as(file.message()).isEqualTo(FileStatus.OK);
    }
    return repository;
  }

  Extraction add(String path, byte[] content) {
    files.put(path, Extractor.extract(content));
    return files.get(path);
  }

  List<String> paths() {
    return files.keySet().stream().filter(p -> files.get(p).status() == FileStatus.OK).toList();
  }

  SnapshotCensus census() {
    return census(path -> {});
  }

  SnapshotCensus census(Consumer<String> onLoad) {
    return new SnapshotCensus(
        "key",
        "project",
        paths(),
        path -> {
          onLoad.accept(path);
          return files.get(path).facts();
        });
  }

  List<Row> rows(List<String> order) {
    SnapshotCensus census = census();
    SnapshotCensus.Worker worker = census.worker();
    List<Row> rows = new ArrayList<>();
    DeepStack.run(() -> order.forEach(path -> worker.classify(path, rows::add)));
    census.finish(rows::add);
    return rows;
  }

  public <T extends Row> List<T> rows(Class<T> table) {
    return rows(paths()).stream().filter(table::isInstance).map(table::cast).toList();
  }

  /** The table of a row, as in "call_sites". */
  static String table(Row row) {
    String name = snakeCase(row.getClass().getSimpleName()).replaceAll("^_|_row$", "");
    return name.equals("passed") ? name : name + "s";
  }

  /** The columns of a row, with values as the case files spell them. */
  static Map<String, String> columns(Row row) {
    Map<String, String> columns = new LinkedHashMap<>();
    for (RecordComponent component : row.getClass().getRecordComponents()) {
      try {
        columns.put(snakeCase(component.getName()), spell(component.getAccessor().invoke(row)));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(component.getName(), e);
      }
    }
    return columns;
  }

  static String spell(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Repository::spell).collect(Collectors.joining(","));
    }
    return value instanceof Enum<?> e ? e.name().toLowerCase(Locale.ROOT) : String.valueOf(value);
  }

  private static String snakeCase(String name) {
    return name.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
  }
}
