package org.callablecensus.reports.counts;

import java.sql.SQLException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.callablecensus.reports.store.Database;
import org.callablecensus.reports.store.Resources;

/** Creates the SQL views of the rows that count. Only the connection that made them sees them. */
public final class CountedViews {
  private static final Pattern MENTION =
      Pattern.compile("(?i)needed_types|headline_|rows_|\\bshow\\b");

  private CountedViews() {}

  /** Creates the views for a user's query, unless the query mentions none of them. */
  public static void createFor(String sql, Database database, Set<FileFlag> included)
      throws SQLException {
    if (!MENTION.matcher(sql).find()) {
      return;
    }
    create(database, included, Integer.MAX_VALUE);
    database.execute(Resources.sql("headlines"));
    for (Query query : Query.values()) {
      if (query.kind() == Query.Kind.LISTING
          && sql.toLowerCase(Locale.ROOT).contains("rows_" + query.id())) {
        database.execute(
            """
            CREATE OR REPLACE TEMP VIEW listing_%1$s AS
            SELECT COLUMNS(lambda name: name <> 'counting') FROM (%2$s);
            CREATE OR REPLACE TEMP VIEW rows_%1$s AS FROM latest_rows('listing_%1$s')
            """
                .formatted(query.id(), Resources.sql(query.id())));
      }
    }
  }

  static void create(Database database, Set<FileFlag> included, int exampleRepositories)
      throws SQLException {
    for (FileFlag kind : FileFlag.values()) {
      database.execute("SET VARIABLE " + kind.variable() + " = " + included.contains(kind));
    }
    database.execute("SET VARIABLE example_repositories = " + exampleRepositories);
    database.execute(
        "SET VARIABLE catalogue = '" + Resources.text("catalogue.json").replace("'", "''") + "'");
    database.execute(Resources.sql("setup"));
  }
}
