package org.callablecensus.pipeline.corpus.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.eclipse.jgit.ignore.FastIgnoreRule;
import org.jspecify.annotations.Nullable;

/** What the .gitattributes files of a snapshot mark as vendored or generated. */
public final class GitAttributes {
  public static final String FILE = ".gitattributes";

  private static final int MAX_BYTES = 32 << 20;
  private static final String VENDORED = "linguist-vendored";
  private static final String GENERATED = "linguist-generated";
  private static final String MACRO = "[attr]";

  private record Rule(FastIgnoreRule pattern, List<String> states) {}

  private final Map<String, List<String>> macros = new HashMap<>();

  /** For each folder, the rules that may bear on our attributes. */
  private final Map<String, PatternIndex<Rule>> rules = new HashMap<>();

  /** Collects the .gitattributes files of a snapshot, in any order. */
  public static final class Builder {
    private final Map<String, byte[]> files = new TreeMap<>();
    private long bytes;

    /** Takes the file at a path for which {@link #isAt} holds. */
    public void add(String path, long size, ContentOpener file) throws IOException {
      bytes += size;
      if (bytes > MAX_BYTES) {
        throw new IOException("its " + FILE + " files have more than 32 MiB");
      }
      files.put(path.substring(0, path.length() - FILE.length()), file.readExactly(size));
    }

    /** Only the file in the folder {@code root}, empty or ending in a slash, may define macros. */
    public GitAttributes build(String root) {
      GitAttributes attributes = new GitAttributes();
      // A folder sorts before those in it, so its macros are known when they are read.
      files.forEach((folder, file) -> attributes.read(folder, file, folder.equals(root)));
      return attributes;
    }
  }

  private GitAttributes() {}

  public static boolean isAt(String path) {
    return path.equals(FILE) || path.endsWith("/" + FILE);
  }

  /**
   * Makes a file with its vendored and generated marks. Patterns are matched against {@code prefix
   * + path}.
   */
  public SourceFile mark(String prefix, String path, Content content) {
    String full = prefix + path;
    Map<String, String> decided = new HashMap<>();
    for (int end = full.length(); end > 0; ) {
      end = full.lastIndexOf('/', end - 2) + 1;
      String relative = full.substring(end);
      PatternIndex<Rule> here = rules.get(full.substring(0, end));
      for (Rule rule : here == null ? List.<Rule>of() : here.candidates(relative)) {
        if (rule.pattern.isMatch(relative, false, true)) {
          decide(rule.states, decided);
        }
      }
    }
    return new SourceFile(
        path, content, meaning(decided.get(VENDORED)), meaning(decided.get(GENERATED)));
  }

  private void read(String folder, byte[] file, boolean root) {
    List<AttributeLine> lines = AttributeLine.parse(file);
    for (AttributeLine line : lines) {
      if (root && line.pattern().startsWith(MACRO)) {
        macros.put(line.pattern().substring(MACRO.length()), line.states());
      }
    }
    List<Rule> found =
        lines.stream()
            .filter(line -> !line.pattern().isEmpty() && !line.pattern().startsWith(MACRO))
            .filter(
                line -> line.states().stream().map(AttributeLine::nameIn).anyMatch(this::matters))
            .map(line -> new Rule(compile(line.pattern()), line.states()))
            .toList();
    rules.put(folder, new PatternIndex<>(found, rule -> rule.pattern.toString()));
  }

  /** A pattern that was quoted may start with what would be a comment in a .gitignore. */
  private static FastIgnoreRule compile(String pattern) {
    return new FastIgnoreRule(pattern.startsWith("#") ? "\\" + pattern : pattern);
  }

  private boolean matters(String name) {
    return name.equals(VENDORED) || name.equals(GENERATED) || macros.containsKey(name);
  }

  /**
   * Applies a line's states. The last state of an attribute wins, and a macro that is set is
   * expanded.
   */
  private void decide(List<String> states, Map<String, String> decided) {
    List<String> pending = new ArrayList<>(states);
    while (!pending.isEmpty()) {
      String state = pending.remove(pending.size() - 1);
      if (decided.putIfAbsent(AttributeLine.nameIn(state), state) == null) {
        pending.addAll(macros.getOrDefault(state, List.of()));
      }
    }
  }

  /** As Linguist reads it: any value but "false" is true. */
  private static @Nullable Boolean meaning(@Nullable String state) {
    if (state == null || state.startsWith("!")) {
      return null;
    }
    return !state.startsWith("-") && !state.endsWith("=false");
  }
}
