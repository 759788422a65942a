package org.callablecensus.reports.counts;

import java.util.Locale;

/** A kind of file that a report may count or leave out. */
public enum FileFlag {
  VENDORED("with_vendored", "--include-vendored"),
  GENERATED("with_generated", "--include-generated"),
  DUPLICATE("with_duplicates", "--include-duplicates"),
  TEST("with_tests", "--exclude-tests");

  private final String variable;
  private final String flag;

  FileFlag(String variable, String flag) {
    this.variable = variable;
    this.flag = flag;
  }

  /** The variable of {@code setup.sql} that says whether these files count. */
  String variable() {
    return variable;
  }

  /** The option of {@code census report} that departs from the default. */
  public String flag() {
    return flag;
  }

  public boolean countsByDefault() {
    return this == TEST;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
