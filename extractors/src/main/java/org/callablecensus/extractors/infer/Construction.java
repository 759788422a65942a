package org.callablecensus.extractors.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.names.PythonModule;

/**
 * Whether a value is only ever an instance that the source constructs.
 *
 * @param makers the calls of callbacks that made it, each of which must turn out to hold a class
 */
public record Construction(Kind kind, List<Maker> makers) {
  /** The greater of two tells of both together. */
  public enum Kind {
    /** The value is nothing that could be called, such as None. */
    EMPTY,
    CONSTRUCTED,
    OTHER
  }

  /** A call of a callback in a module. */
  public record Maker(PythonModule module, Call call, Origin callback) {}

  static final Construction EMPTY = new Construction(Kind.EMPTY, List.of());
  static final Construction CONSTRUCTED = new Construction(Kind.CONSTRUCTED, List.of());
  static final Construction OTHER = new Construction(Kind.OTHER, List.of());

  private static final int MAX_MAKERS = 32;

  /** The answer for a value that may be any of several things. */
  static <T> Construction ofAll(List<T> things, Function<T, Construction> question) {
    Construction all = EMPTY;
    for (int i = 0; i < things.size() && all.kind != Kind.OTHER; i++) {
      all = all.and(question.apply(things.get(i)));
    }
    return all;
  }

  Construction and(Construction other) {
    if (kind != other.kind || kind != Kind.CONSTRUCTED) {
      return kind.compareTo(other.kind) > 0 ? this : other;
    }
    List<Maker> all = new ArrayList<>(makers);
    other.makers.stream().filter(maker -> !isMadeBy(maker)).forEach(all::add);
    return all.size() > MAX_MAKERS ? OTHER : new Construction(kind, all);
  }

  @SuppressWarnings("ReferenceEquality") // Each part of the facts is decoded once.
  private boolean isMadeBy(Maker maker) {
    return makers.stream().anyMatch(known -> known.call == maker.call);
  }
}
