package org.callablecensus.extractors.signatures;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type, with just the structure that rewriting the callables inside it needs. */
public sealed interface Type {
  Type ANY = new Atom("Any");

  /** Text with no callable in it. */
  record Atom(String text) implements Type {}

  /** Items between brackets, such as "list[" and "]". */
  record Bracketed(String open, List<Type> items, String close) implements Type {}

  record Union(List<Type> members) implements Type {}

  /** Awaitable[result], under whatever name it was written. */
  record Awaitable(String name, Type result) implements Type {}

  /** A callable inside another type, and its source for a proposal that cannot rewrite it. */
  record Nested(CallableType callable, String asWritten) implements Type {}

  /**
   * Unpack[dict] of a TypedDict, as the type of **kwargs.
   *
   * @param fields its keys as keyword-only parameters; null if they are not known
   * @param closed it takes no other keys
   * @param extraItems it declares the type of its other keys
   */
  record Keywords(Type dict, @Nullable List<Parameter> fields, boolean closed, boolean extraItems)
      implements Type {}
}
