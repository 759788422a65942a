package org.callablecensus.extractors.facts;

import java.util.List;
import org.callablecensus.extractors.rows.WrapperEffect;
import org.callablecensus.extractors.tree.Place;

/**
 * A def or lambda that passes its own *args or **kwargs on. It is a wrapper if a callback gets
 * them.
 *
 * @param place where its def, async or lambda stands
 * @param enclosing the definitions around it
 * @param changes what it does to args and kwargs outside the calls
 * @param wraps the names like "wraps" and "update_wrapper" that are applied to it
 */
public record WrapperCandidate(
    int definition,
    Place place,
    List<Integer> enclosing,
    List<WrapperEffect> changes,
    List<Term> wraps) {
  private static final WrapperEffect[] EFFECTS = WrapperEffect.values();

  void write(Output out) {
    out.number(definition);
    out.place(place);
    out.numbers(enclosing);
    out.list(changes, Output::choice);
    out.list(wraps, TermCodec::write);
  }

  static WrapperCandidate read(Input in) {
    return new WrapperCandidate(
        in.number(),
        in.place(),
        in.list(Input::number),
        in.list(from -> EFFECTS[from.number()]),
        in.list(TermCodec::read));
  }
}
