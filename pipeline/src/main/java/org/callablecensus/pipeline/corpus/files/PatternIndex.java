package org.callablecensus.pipeline.corpus.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Finds the few of many gitignore-style patterns that may match a path, so that a file with a line
 * for each path does not cost lines times paths. Each pattern is filed under the rarest piece of
 * plain text in it, which any path that it matches must contain.
 */
final class PatternIndex<T> {
  /** Up to this many patterns are tried one by one, without the index. */
  private static final int FEW = 16;

  /**
   * The parts of a pattern that a matching path need not contain: wildcards, escapes, the ! of an
   * exception, and what git trims.
   */
  private static final Pattern NOT_PLAIN =
      Pattern.compile("(?s)\\[.*\\]|\\\\.|/*\\*\\*+/*|/+\\s*$|//+|[\\[\\\\*?!\\s]");

  private final List<T> lastFirst;
  private final NavigableMap<String, List<Integer>> byPiece = new TreeMap<>();

  PatternIndex(List<T> rules, Function<T, String> patternOf) {
    lastFirst = new ArrayList<>(rules);
    Collections.reverse(lastFirst);
    List<List<String>> pieces =
        lastFirst.stream()
            .map(
                rule ->
                    NOT_PLAIN
                        .splitAsStream(patternOf.apply(rule))
                        .filter(piece -> !piece.isEmpty())
                        .toList())
            .toList();
    Map<String, Integer> counts = new HashMap<>();
    pieces.forEach(some -> some.forEach(piece -> counts.merge(piece, 1, Integer::sum)));
    Comparator<String> rarest =
        Comparator.comparing((String piece) -> counts.getOrDefault(piece, 0))
            .thenComparing(piece -> -piece.length());
    for (int i = 0; i < pieces.size(); i++) {
      String piece = pieces.get(i).stream().min(rarest).orElse("");
      byPiece.computeIfAbsent(piece, key -> new ArrayList<>()).add(i);
    }
  }

  /**
   * The rules that may match a relative path, the last one first. No rule that matches is left out.
   */
  List<T> candidates(String path) {
    if (lastFirst.size() <= FEW) {
      return lastFirst;
    }
    String rooted = "/" + path;
    Set<Integer> found = new TreeSet<>(byPiece.getOrDefault("", List.of()));
    for (int start = 0; start < rooted.length(); start++) {
      for (int end = start + 1; end <= rooted.length(); end++) {
        String text = rooted.substring(start, end);
        Map.Entry<String, List<Integer>> next = byPiece.ceilingEntry(text);
        if (next == null || !next.getKey().startsWith(text)) {
          break;
        } else if (next.getKey().equals(text)) {
          found.addAll(next.getValue());
        }
      }
    }
    return found.stream().map(lastFirst::get).toList();
  }
}
