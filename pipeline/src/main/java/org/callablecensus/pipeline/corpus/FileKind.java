package org.callablecensus.pipeline.corpus;

/** How a file's bytes become Python source. The same bytes give other facts as another kind. */
public enum FileKind {
  SOURCE,
  NOTEBOOK;

  public static FileKind of(String path) {
    String ending = ".ipynb";
    return path.regionMatches(true, path.length() - ending.length(), ending, 0, ending.length())
        ? NOTEBOOK
        : SOURCE;
  }
}
