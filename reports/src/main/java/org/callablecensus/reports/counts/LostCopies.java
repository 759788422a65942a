package org.callablecensus.reports.counts;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.callablecensus.reports.document.Prose;
import org.callablecensus.reports.store.Database;
import org.callablecensus.reports.store.MergedResults;
import org.callablecensus.reports.store.Resources;
import org.callablecensus.reports.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Warns when a filter leaves out the original of a duplicate file. Duplicates were marked when the
 * whole corpus was counted, so neither copy of such a file counts any more.
 */
public final class LostCopies {
  private static final int MOST_NAMED = 5;
  private static final String ADVICE =
      " To count such files, add --include-duplicates, or run the census on the chosen"
          + " repositories alone.";

  private record Loss(@Nullable String original, long files) {}

  private LostCopies() {}

  public static List<String> warnings(
      Database database, MergedResults series, Set<FileFlag> included) throws SQLException {
    if (!series.leavesOutRepositories() || included.contains(FileFlag.DUPLICATE)) {
      return List.of();
    }
    String sql =
        Resources.sql("lost_copies")
            .formatted(
                included.contains(FileFlag.VENDORED),
                included.contains(FileFlag.GENERATED),
                included.contains(FileFlag.TEST));
    List<String> warnings = new ArrayList<>();
    List<Prose> originals = new ArrayList<>();
    long files = 0;
    for (Loss loss : database.list(sql, row -> new Loss(row.getString(1), row.getLong(2)))) {
      if (loss.original == null) {
        warnings.add(
            "The filters may leave out the original of %s, and then neither copy counts. This result is too old to tell.%s"
                .formatted(duplicates(loss.files), ADVICE));
      } else {
        originals.add(Prose.text(loss.original));
        files += loss.files;
      }
    }
    if (files > 0) {
      warnings.add(
          "The filters leave out the original of %s (in %s), so neither copy counts.%s"
              .formatted(duplicates(files), names(originals), ADVICE));
    }
    return warnings;
  }

  private static String duplicates(long files) {
    return Numbers.count(files, "duplicate file", "duplicate files");
  }

  private static String names(List<Prose> all) {
    List<Prose> named = new ArrayList<>(all.subList(0, Math.min(all.size(), MOST_NAMED)));
    if (named.size() < all.size()) {
      named.add(Prose.text(Numbers.count(all.size() - named.size()) + " more"));
    }
    return Prose.list(named).plain();
  }
}
