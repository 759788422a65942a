package org.callablecensus.extractors.facts;

import java.util.List;

/**
 * Where a value comes from, as far as its own file shows. What can lead to no callable, such as a
 * literal or arithmetic, is reduced to a {@link Plain}.
 */
public sealed interface Value {
  /**
   * How many items of a display, or alternatives of a choice, are kept. The first few show what
   * kind of thing it holds.
   */
  int MAX_WAYS = 32;

  /** The values of which nothing more is kept. */
  enum Plain implements Value {
    UNKNOWN,
    NONE,
    /** A number, string or the like. */
    DATA
  }

  /**
   * A module's name, or a local def, class or import. The symbol may be {@link Term.Ref#UNBOUND}.
   */
  record Named(int symbol, String name) implements Value {}

  /** What a local, or a name of a class body, holds. */
  record OfVariable(int index) implements Value {}

  /** What a caller gave. */
  record OfParameter(int definition, int formal) implements Value {}

  /** A lambda, or a def as a decorator gets it after so many others have. */
  record OfDefinition(int index, int decorators) implements Value {}

  /** A class as its decorator gets it. */
  record OfClass(int index) implements Value {}

  /** The self of a method of a class, or else super() there. */
  record Receiver(int owner, boolean isSuper) implements Value {}

  /**
   * An attribute.
   *
   * @param name mangled, if it is private
   * @param own the object is the method's own self, cls or super()
   */
  record Attribute(Value object, String name, boolean own) implements Value {}

  /**
   * What a container, manager or awaitable gives up.
   *
   * @param position of an item that is indexed by a literal or unpacked; else -1
   * @param key of an item that is indexed by a literal string; else empty
   */
  record Taken(Value from, Step step, int position, String key) implements Value {
    public Taken(Value from, Step step) {
      this(from, step, -1, "");
    }
  }

  /** The ways to get one value from another without a call. */
  enum Step {
    INDEX,
    ITERATE,
    UNPACK,
    SLICE,
    ENTER,
    AWAIT,
    /** An instance of a class, as isinstance, except or a pattern shows. */
    INSTANCE
  }

  /** What a call of the file returns. */
  record Result(int call) implements Value {}

  record OneOf(List<Value> ways) implements Value {}

  /** A container that the source spells out. The items of a dictionary are its values. */
  record Display(Container kind, List<Value> items) implements Value {}

  /** A set counts as a list. Only in a tuple does each item keep its position. */
  enum Container {
    LIST,
    TUPLE,
    DICT
  }
}
