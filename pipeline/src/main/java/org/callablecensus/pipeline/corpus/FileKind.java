package org.callablecensus.pipeline.corpus;

import java.util.Locale;

/** How a file's bytes become Python source. The same bytes give other facts as another kind. */
public enum FileKind {
  SOURCE,
  NOTEBOOK;

  public static FileKind of(String path) {
    return path.toLowerCase(Locale.ROOT).endsWith(".ipynb") ? NOTEBOOK : SOURCE;
  }
}
