package org.callablecensus.pipeline.corpus.sources;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

  List<String> include() {
    return patterns.include;
  }

  List<String> exclude() {
    return patterns.exclude;
  }

  /**
   * Whether the file at this path, relative and with forward slashes, belongs to the census. A file
   * without an extension must also turn out to be a script.
   */
  public boolean accepts(String path) {
    return mayBePython(path)
        && (patterns.include.isEmpty() || include.cover(path))
        && !exclude.cover(path);
  }

  /** Starts one reading of the source. */
  public Use use() {
    return new Use();
  }

  /** Filters the paths of one reading, and notes which patterns have matched any of them. */
  public final class Use {
    private final Set<FastIgnoreRule> matched = new HashSet<>();

    private Use() {}

    /** As {@link PathFilter#accepts}. */
    public boolean accepts(String path) {
      if (matched.size() < include().size() + exclude().size() && mayBePython(path)) {
        matched.addAll(include.matching(path));
        matched.addAll(exclude.matching(path));
      }
      return PathFilter.this.accepts(path);
    }

    /** A warning for each pattern that matched nothing, which is most likely a slip. */
    public List<String> warnings() {
      List<String> warnings = new ArrayList<>();
      warnOfUnmatched("include", include(), warnings);
      warnOfUnmatched("exclude", exclude(), warnings);
      return warnings;
    }

    private void warnOfUnmatched(String key, List<String> written, List<String> warnings) {
      for (String pattern : written) {
        if (!matched.contains(rule(pattern))) {
          String hint = pattern.contains("\\") ? "; separate folders with /" : "";
          warnings.add(
              "the %s pattern '%s' matches no Python file%s".formatted(key, pattern, hint));
        }
      }
    }
  }

  private static boolean mayBePython(String path) {
    return PythonFiles.hasPythonEnding(path) || PythonFiles.lacksExtension(path);
  }

  private Object readResolve() {
    return new PathFilter(patterns.include, patterns.exclude);
  }

  private static FastIgnoreRule rule(String pattern) {
    return new FastIgnoreRule(pattern.startsWith("./") ? pattern.substring(1) : pattern);
  }
}
