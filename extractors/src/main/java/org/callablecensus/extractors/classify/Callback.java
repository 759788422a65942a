package org.callablecensus.extractors.classify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.rows.Category;
import org.callablecensus.extractors.rows.Declared;
import org.jspecify.annotations.Nullable;

/**
 * What a callback's own declaration says, before its calls are weighed.
 *
 * @param category by its annotation
 * @param receiver it is the class that a classmethod gets
 * @param relays it is loose, and its function takes *args or returns a loose callable
 */
record Callback(
    Key key,
    CallbackKind kind,
    String name,
    String function,
    Declared declared,
    @Nullable Category category,
    boolean receiver,
    boolean relays) {

  /**
   * Tells callbacks apart.
   *
   * @param steps tells a declaration from its elements and its results
   */
  record Key(RowPlace location, String steps) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      int order = location.compareTo(other.location);
      return order != 0 ? order : steps.compareTo(other.steps);
    }

    String id(String snapshot) {
      String cell = location.cell() == null ? "" : "@" + location.cell();
      String all =
          snapshot
              + '\0'
              + location.path()
              + '\0'
              + location.line()
              + ':'
              + location.col()
              + cell
              + steps;
      try {
        byte[] hash = MessageDigest.getInstance("SHA-256").digest(all.getBytes(UTF_8));
        return HexFormat.of().formatHex(hash, 0, Long.BYTES);
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  private static final Comparator<@Nullable Category> NEEDS =
      Comparator.nullsFirst(Comparator.<Category>naturalOrder());
  private static final List<Declared> LEAST_FIRST =
      List.of(
          Declared.NONE,
          Declared.OTHER,
          Declared.CLASS,
          Declared.LOOSE,
          Declared.PRECISE,
          Declared.PROTOCOL);

  /** The items of one container, or the results of a generic function, may have several types. */
  Callback orIfItNeedsMore(Callback other) {
    int order = NEEDS.compare(other.category, category);
    return order > 0
            || (order == 0 && LEAST_FIRST.indexOf(other.declared) > LEAST_FIRST.indexOf(declared))
        ? other
        : this;
  }
}
