package org.callablecensus.extractors.classify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.callablecensus.extractors.classify.FunctionHeader.Trait;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.rows.Declared;

/**
 * A callback as its own declaration describes it, before its calls are weighed.
 *
 * @param receiver it is the class that a classmethod gets
 * @param parametrized it is a parameter that pytest's parametrize gives
 * @param header what its function's header shows, if it is a loose parameter or result
 */
public record Callback(
    Key key,
    CallbackKind kind,
    String name,
    String function,
    CallbackTyping typing,
    boolean receiver,
    boolean parametrized,
    FunctionHeader header) {

  /** Stands for whatever is called at a place. */
  public static Callback undeclared(RowPlace place) {
    return new Callback(
        new Key(place, ""),
        CallbackKind.UNKNOWN,
        "",
        "",
        CallbackTyping.NONE,
        false,
        false,
        FunctionHeader.SILENT);
  }

  /**
   * Tells callbacks apart.
   *
   * @param steps tells a declaration from its elements and its results
   */
  public record Key(RowPlace location, String steps) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      int order = location.compareTo(other.location);
      return order != 0 ? order : steps.compareTo(other.steps);
    }

    public String id(String snapshot) {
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

  public Declared declared() {
    return typing.declared();
  }

  /** Whether it is a result that is, or wraps, whichever function its own function was given. */
  public boolean isDecoratorResult() {
    return kind == CallbackKind.RESULT
        && (header.has(Trait.KEEPS_TYPE) || header.standsInFor() != null);
  }

  /** The callback's name and annotation, as evidence to show a reader. */
  public Excerpt declaration() {
    String separator =
        kind == CallbackKind.RESULT ? "(...) -> " : kind == CallbackKind.ELEMENT ? "[...]: " : ": ";
    return new Excerpt(
        key.location(), typing.text() == null ? name : name + separator + typing.text());
  }

  /** The items of one container, or the results of a generic function, may have several types. */
  public Callback orIfItNeedsMore(Callback other) {
    return typing.saysLessThan(other.typing) ? other : this;
  }
}
