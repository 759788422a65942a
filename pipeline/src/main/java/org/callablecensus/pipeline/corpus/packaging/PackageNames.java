package org.callablecensus.pipeline.corpus.packaging;

import java.util.Locale;

/** The names of packages, by PEP 503 and PEP 508. */
public final class PackageNames {
  private PackageNames() {}

  public static boolean isValid(String name) {
    return name.matches("[A-Za-z0-9]([\\w.-]*[A-Za-z0-9])?");
  }

  /** The spelling by which an index tells packages apart. */
  public static String normalize(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_.]+", "-");
  }
}
