package org.callablecensus.pipeline.corpus.sources;

import java.io.Serializable;
import java.util.List;
import org.callablecensus.pipeline.corpus.files.PathPatterns;
import org.callablecensus.pipeline.corpus.files.PythonFiles;
import org.eclipse.jgit.ignore.FastIgnoreRule;

/** Chooses the Python files of a source by patterns that are written as in a .gitignore. */
public final class PathFilter implements Serializable {
  private static final long serialVersionUID = 1L;

  static final PathFilter ALL = new PathFilter(List.of(), List.of());

  private final Patterns patterns;
  private final transient PathPatterns include;
  private final transient PathPatterns exclude;

  private record Patterns(List<String> include, List<String> exclude) implements Serializable {}

  PathFilter(List<String> include, List<String> exclude) {
    this.patterns = new Patterns(include, exclude);
    this.include = new PathPatterns(include.stream().map(PathFilter::rule).toList());
    this.exclude = new PathPatterns(exclude.stream().map(PathFilter::rule).toList());
  }

  /** Whether a pattern can match anything. */
  static boolean isValid(String pattern) {
    return !rule(pattern).isEmpty();
  }

  /**
   * Whether the file at this path, relative and with forward slashes, belongs to the census. One
   * without an extension must also turn out to be a script.
   */
  public boolean accepts(String path) {
    return (PythonFiles.hasPythonEnding(path) || PythonFiles.lacksExtension(path))
        && (patterns.include.isEmpty() || include.cover(path))
        && !exclude.cover(path);
  }

  private Object readResolve() {
    return new PathFilter(patterns.include, patterns.exclude);
  }

  private static FastIgnoreRule rule(String pattern) {
    return new FastIgnoreRule(pattern.startsWith("./") ? pattern.substring(1) : pattern);
  }
}
