package org.callablecensus.extractors.facts;

import java.util.List;

/**
 * What the value after a {@code *} or {@code **} in a call holds, as far as its file shows.
 *
 * @param items how many positional items the source spells out
 * @param keys the keys that the source spells out
 * @param optionalKeys those of the keys that it may lack
 * @param rest what else it holds
 */
public record Spread(int items, List<String> keys, List<String> optionalKeys, Rest rest) {
  public static final Spread EMPTY = new Spread(0, List.of(), List.of(), Rest.NOTHING);
  public static final Spread ONE_ITEM = new Spread(1, List.of(), List.of(), Rest.NOTHING);
  public static final Spread OWN = new Spread(0, List.of(), List.of(), Rest.OWN);
  public static final Spread DATA = new Spread(0, List.of(), List.of(), Rest.DATA);

  private static final Rest[] RESTS = Rest.values();

  /** What a spread holds beyond what is spelled out, from the best known to the least. */
  public enum Rest {
    NOTHING,
    /** The *args or **kwargs of a function around the call. */
    OWN,
    /** Values that are only known when the program runs. */
    DATA;

    public Rest and(Rest other) {
      return compareTo(other) < 0 ? other : this;
    }
  }

  public static Spread ofKey(String key) {
    return new Spread(0, List.of(key), List.of(), Rest.NOTHING);
  }

  void write(Output out) {
    out.number(items);
    out.strings(keys);
    out.strings(optionalKeys);
    out.choice(rest);
  }

  static Spread read(Input in) {
    return new Spread(
        in.number(), in.list(Input::string), in.list(Input::string), RESTS[in.number()]);
  }
}
