package org.callablecensus.reports.counts;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.callablecensus.reports.counts.Counts.UnparsedFile;
import org.callablecensus.reports.store.Database;
import org.callablecensus.reports.store.Resources;
import org.callablecensus.reports.store.ResultFolder;
import org.callablecensus.reports.store.TableViews;

/** Runs each named query once. */
public final class CountsReader {
  private final Database database;
  private final Map<String, Snapshot> snapshots = new LinkedHashMap<>();

  /** Thousands of snapshots have the same few hundred keys; they share one copy of each. */
  private final Map<Key, Key> keys = new HashMap<>();

  private CountsReader(Database database) {
    this.database = database;
  }

  public static Counts read(Database database, List<ResultFolder> folders, Set<FileKind> included)
      throws SQLException {
    database.execute(variables(included) + Resources.sql("setup"));
    CountsReader reader = new CountsReader(database);
    reader.readSnapshots();
    for (Query query : Query.values()) {
      reader.readCounts(query);
    }
    return new Counts(
        folders,
        included,
        List.copyOf(reader.snapshots.values()),
        reader.timeline(),
        reader.unparsedFiles(),
        TableViews.conflicts(database, folders));
  }

  private static String variables(Set<FileKind> included) {
    StringBuilder sql = new StringBuilder();
    for (FileKind kind : FileKind.values()) {
      sql.append("SET VARIABLE " + kind.variable() + " = " + included.contains(kind) + ";\n");
    }
    return sql.toString();
  }

  private void readSnapshots() throws SQLException {
    Database.RowReader<Snapshot> reader =
        row ->
            new Snapshot(
                row.getString("repository"),
                row.getString("as_of"),
                row.getString("revision"),
                row.getString("url"),
                row.getString("label"),
                row.getBoolean("is_latest"),
                new HashMap<>(),
                new HashMap<>());
    for (Snapshot snapshot : database.list(Resources.sql("snapshots"), reader)) {
      snapshots.put(snapshot.asOf() + snapshot.repository(), snapshot);
    }
  }

  private void readCounts(Query query) throws SQLException {
    try (Statement statement = database.statement();
        ResultSet row = statement.executeQuery(query.sql())) {
      while (row.next()) {
        Snapshot snapshot = snapshot(row.getString(1), row.getString(2));
        Key key = keys.computeIfAbsent(query.key(row.getString(3), row.getString(4)), k -> k);
        snapshot.counts().put(key, row.getLong(5));
        if (query.isListing() && row.getString(6) != null) {
          Example example =
              new Example(row.getString(6), row.getInt(7), row.getString(8), row.getString(9));
          snapshot.examples().computeIfAbsent(key, k -> new ArrayList<>()).add(example);
        }
      }
    }
  }

  private SortedMap<String, Panel> timeline() throws SQLException {
    SortedMap<String, Panel> timeline = new TreeMap<>();
    for (Map.Entry<String, Snapshot> member :
        database.list(
            Resources.sql("timeline"),
            row -> Map.entry(row.getString(1), snapshot(row.getString(2), row.getString(3))))) {
      Panel panel = timeline.computeIfAbsent(member.getKey(), day -> new Panel(new ArrayList<>()));
      panel.snapshots().add(member.getValue());
    }
    return timeline;
  }

  private List<UnparsedFile> unparsedFiles() throws SQLException {
    return database.list(
        Resources.sql("unparsed_files"),
        row ->
            new UnparsedFile(
                row.getString("repository"),
                row.getString("path"),
                row.getString("reason"),
                requireNonNullElse(row.getString("message"), "")));
  }

  private Snapshot snapshot(String repository, String asOf) {
    return requireNonNull(snapshots.get(asOf + repository));
  }
}
