package org.callablecensus.pipeline.corpus.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jgit.ignore.FastIgnoreRule;
import org.eclipse.jgit.ignore.IgnoreNode;
import org.jspecify.annotations.Nullable;

/** Patterns as in a .gitignore. The last that matches decides, so that ! can make an exception. */
public final class PathPatterns {
  private final PatternIndex<FastIgnoreRule> rules;

  public PathPatterns(List<FastIgnoreRule> rules) {
    this.rules = new PatternIndex<>(rules, FastIgnoreRule::toString);
  }

  public static PathPatterns read(Path file) throws IOException {
    IgnoreNode lines = new IgnoreNode();
    String text = new String(Files.readAllBytes(file), UTF_8).replaceFirst("^\uFEFF", "");
    lines.parse(new ByteArrayInputStream(text.getBytes(UTF_8)));
    return new PathPatterns(lines.getRules());
  }

  /**
   * True if the patterns match the path itself, false if a ! makes it an exception, and null if
   * none matches. Its parent folders play no part.
   */
  public @Nullable Boolean verdict(String path, boolean isFolder) {
    return decide(path, rule -> rule.isMatch(path, isFolder, true));
  }

  /** Whether the patterns match a file, or a folder that it is in. */
  public boolean cover(String file) {
    return requireNonNullElse(decide(file, rule -> rule.isMatch(file, false)), false);
  }

  /** Every pattern that matches a file or a folder that it is in, whichever of them decides. */
  public List<FastIgnoreRule> matching(String file) {
    return rules.candidates(file).stream().filter(rule -> rule.isMatch(file, false)).toList();
  }

  private @Nullable Boolean decide(String path, Predicate<FastIgnoreRule> matches) {
    return rules.candidates(path).stream()
        .filter(matches)
        .findFirst()
        .map(FastIgnoreRule::getResult)
        .orElse(null);
  }
}
