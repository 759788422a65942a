package org.callablecensus.pipeline.corpus;

import java.util.Locale;

/** The kind of place that a snapshot's files were read from. */
public enum ReadFrom {
  /** A commit, or a checkout that has exactly the files of its commit. */
  GIT,
  /** Files on disk that no commit or hash can pin. */
  FOLDER,
  WHEEL,
  SDIST,
  /** A zip or tar file that is no release of a package. */
  ARCHIVE;

  /** The kind of an archive, by its file name and whether it is known to be a package's release. */
  public static ReadFrom archive(String fileName, boolean isRelease) {
    if (fileName.toLowerCase(Locale.ROOT).endsWith(".whl")) {
      return WHEEL;
    }
    return isRelease ? SDIST : ARCHIVE;
  }
}
