package org.callablecensus.extractors.facts;

import java.util.List;
import org.callablecensus.extractors.tree.Branch;
import org.callablecensus.extractors.tree.Place;
import org.jspecify.annotations.Nullable;

/**
 * A call that may be of a callback, pass one, or return one.
 *
 * @param type the type of a cast, or the callee if it may be a class with type arguments
 * @param definition the def or lambda that runs it; -1 at the top level
 * @param text where its source starts in {@link Facts#excerpts}; -1 if only its result matters
 * @param calleeLength how many of its bytes are the callee
 * @param forwards it has starred arguments, and each is an enclosing function's own
 * @param key the literal string in a call such as {@code options.pop("done")}; else empty
 * @param branches the branches that it stands in, from the innermost outwards
 */
public record Call(
    Value callee,
    Syntax syntax,
    @Nullable Term type,
    int definition,
    Place place,
    int text,
    int length,
    int calleeLength,
    boolean forwards,
    String key,
    List<Argument> arguments,
    List<Branch> branches) {

  /** How a call is written. */
  public enum Syntax {
    PARENTHESES,
    /** "@f". */
    DECORATOR,
    /** The second call in "@make(x)". */
    MADE_DECORATOR
  }

  /**
   * An argument, after no, one or two stars.
   *
   * @param offset where its value starts, in bytes from the call's start
   * @param length how many bytes its value has; 0 if it is not written in the call
   * @param dotted its value is a dotted name that can be followed
   * @param spread what it holds, if it is starred or is the args or kwargs of a Thread or the like
   */
  public record Argument(
      int stars,
      @Nullable String keyword,
      Value value,
      int offset,
      int length,
      boolean dotted,
      @Nullable Spread spread) {
    /** An argument that the call's own source does not show, such as what a decorator gets. */
    public Argument(int stars, @Nullable String keyword, Value value) {
      this(stars, keyword, value, 0, 0, false, null);
    }

    /** This argument's value, spread with one or two stars. */
    public Argument starred(int count) {
      return new Argument(count, null, value, 0, 0, false, spread);
    }

    public boolean isPositional() {
      return stars == 0 && keyword == null;
    }
  }

  /** The value of a positional argument; unknown if there is none. */
  public Value argument(int position) {
    return position < arguments.size() && arguments.get(position).isPositional()
        ? arguments.get(position).value()
        : Value.Plain.UNKNOWN;
  }

  /** Another call that this one stands for. */
  public Call with(Value otherCallee, List<Argument> others) {
    return new Call(
        otherCallee,
        syntax,
        null,
        definition,
        place,
        text,
        length,
        0,
        forwards,
        "",
        others,
        branches);
  }

  /** A copy of this call, at the same place but with other arguments. */
  public Call withArguments(List<Argument> others) {
    return new Call(
        callee,
        syntax,
        type,
        definition,
        place,
        text,
        length,
        calleeLength,
        forwards,
        key,
        others,
        branches);
  }

  /** What is cast, if this is a cast. */
  public Value castValue() {
    for (Argument argument : arguments) {
      if ("val".equals(argument.keyword())) {
        return argument.value();
      }
    }
    return argument(1);
  }

  /** What it wraps, if it is a call of staticmethod; else null. */
  public @Nullable Value staticValue() {
    return callee instanceof Value.Named named && named.name().equals("staticmethod")
        ? argument(0)
        : null;
  }
}
