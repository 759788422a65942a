package org.callablecensus.reports.store;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.callablecensus.reports.store.ResultFolder.OwnProposal;

/** Warns where merged result folders disagree: on a snapshot's revision, or on their proposals. */
final class Disagreements {
  private Disagreements() {}

  /** Call this after {@code series.chosen} has been made. */
  static List<String> among(Database database, List<ResultFolder> folders) throws SQLException {
    List<String> warnings = new ArrayList<>(revisions(database));
    warnings.addAll(
        proposals(
            database.list(
                "SELECT DISTINCT folder FROM series.chosen", row -> folders.get(row.getInt(1)))));
    return warnings;
  }

  private static List<String> revisions(Database database) throws SQLException {
    return database.list(
        """
        SELECT repository, as_of FROM series.found SEMI JOIN series.chosen USING (repository, as_of)
        GROUP BY ALL HAVING count(DISTINCT revision) > 1 ORDER BY ALL
        """,
        row ->
            "%s at %s is in several folders with different revisions; the last folder's counts."
                .formatted(row.getString(1), row.getString(2)));
  }

  private static List<String> proposals(List<ResultFolder> used) {
    List<String> warnings = new ArrayList<>();
    used.stream()
        .flatMap(folder -> folder.proposals().stream())
        .collect(groupingBy(OwnProposal::name, TreeMap::new, toList()))
        .forEach(
            (name, copies) -> {
              if (copies.size() < used.size()) {
                warnings.add(
                    ("Only %s of the %s results were counted with the proposal %s, so its figures"
                            + " cover fewer snapshots than the other proposals' figures. Run the"
                            + " others again with the same --proposal.")
                        .formatted(copies.size(), used.size(), name));
              }
              if (copies.stream().map(OwnProposal::syntax).distinct().count() > 1) {
                warnings.add(
                    ("The results define the proposal %s in different ways, and its figures mix"
                            + " them. Run them again with the same --proposal.")
                        .formatted(name));
              }
            });
    return warnings;
  }
}
