package org.callablecensus.extractors.classify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.rows.Reason;
import org.callablecensus.extractors.types.Need;
import org.jspecify.annotations.Nullable;

/**
 * What a callback's own declaration says, before its calls are weighed.
 *
 * @param receiver it is the class that a classmethod gets
 * @param parametrized it is a parameter that pytest's parametrize gives
 * @param bySignature what its function's header suggests, if it is a loose parameter or result
 */
public record Callback(
    Key key,
    CallbackKind kind,
    String name,
    String function,
    CallbackTyping typing,
    boolean receiver,
    boolean parametrized,
    @Nullable Need bySignature) {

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

  /** Null if its header suggests nothing, or too little to show a need. */
  public @Nullable Reason suggested() {
    return bySignature == null ? null : bySignature.reason();
  }

  /** The items of one container, or the results of a generic function, may have several types. */
  public Callback orIfItNeedsMore(Callback other) {
    return typing.saysLessThan(other.typing) ? other : this;
  }
}
