package org.callablecensus.pipeline.cli;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.callablecensus.reports.FileSelection;
import org.callablecensus.reports.SnapshotSelection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say which snapshots and files a report or a query counts. */
final class SelectionOptions {
  @Option(
      names = "--repository",
      paramLabel = "NAME",
      description = "Count only this repository. Repeatable.")
  List<String> repositories = new ArrayList<>();

  @Option(
      names = "--exclude-repository",
      paramLabel = "NAME",
      description = "Leave out this repository. Repeatable.")
  List<String> excluded = new ArrayList<>();

  @Option(
      names = "--label",
      paramLabel = "LABEL",
      description = "Count only repositories with this label. Repeatable.")
  List<String> labels = new ArrayList<>();

  @Option(
      names = "--as-of",
      paramLabel = "DATE",
      converter = Day.class,
      description = "Leave out code dated after this day, such as 2024-12-31.")
  @Nullable LocalDate asOf;

  @Option(names = "--include-vendored", description = "Count copies of other projects' code.")
  boolean vendored;

  @Option(names = "--include-generated", description = "Count files that a program wrote.")
  boolean generated;

  @Option(names = "--include-duplicates", description = "Count every copy of a file.")
  boolean duplicates;

  @Option(names = "--exclude-tests", description = "Leave out tests.")
  boolean withoutTests;

  SnapshotSelection snapshots() {
    return new SnapshotSelection(repositories, excluded, labels, asOf);
  }

  FileSelection files() {
    return new FileSelection(vendored, generated, duplicates, !withoutTests);
  }

  static final class Day implements ITypeConverter<LocalDate> {
    @Override
    public LocalDate convert(String text) {
      try {
        return LocalDate.parse(text);
      } catch (DateTimeParseException e) {
        throw new TypeConversionException("'" + text + "' is not a day such as 2024-12-31.");
      }
    }
  }
}
