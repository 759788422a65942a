package org.callablecensus.extractors.facts;

import java.util.List;
import org.callablecensus.extractors.rows.WrapperEffect;
import org.callablecensus.extractors.tree.Place;
import org.jspecify.annotations.Nullable;

/**
 * A def or lambda that passes its own *args or **kwargs on. It is a wrapper if a callback gets
 * them.
 *
 * @param place where its def, async or lambda stands
 * @param enclosing the definitions around it
 * @param changes what it does to args and kwargs outside the calls
 * @param wraps the names like "wraps" and "update_wrapper" that are applied to it
 * @param keywords the literal keys of its **kwargs that it sets, pops or deletes
 * @param header the lines of its def, and of each of its parameters and annotations
 * @param handedOut the statement of the function around it that returns it, if there is one
 */
public record WrapperCandidate(
    int definition,
    Place place,
    List<Integer> enclosing,
    List<WrapperEffect> changes,
    List<Term> wraps,
    List<String> keywords,
    List<Lines> header,
    @Nullable Return handedOut) {
  /**
   * A return statement that hands out a wrapper.
   *
   * @param casts the names spelled like "cast" whose calls the wrapper goes through
   */
  public record Return(Lines lines, List<Term> casts) {
    private void write(Output out) {
      lines.write(out);
      out.list(casts, TermCodec::write);
    }
  }

  private static final WrapperEffect[] EFFECTS = WrapperEffect.values();

  void write(Output out) {
    out.number(definition);
    out.place(place);
    out.numbers(enclosing);
    out.list(changes, Output::choice);
    out.list(wraps, TermCodec::write);
    out.strings(keywords);
    out.list(header, (to, lines) -> lines.write(to));
    out.optional(handedOut, (to, statement) -> statement.write(to));
  }

  static WrapperCandidate read(Input in) {
    return new WrapperCandidate(
        in.number(),
        in.place(),
        in.list(Input::number),
        in.list(from -> EFFECTS[from.number()]),
        in.list(TermCodec::read),
        in.list(Input::string),
        in.list(Lines::read),
        in.optional(from -> new Return(Lines.read(from), from.list(TermCodec::read))));
  }
}
