package org.callablecensus.extractors.facts;

import java.util.List;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.tree.Place;
import org.jspecify.annotations.Nullable;

/**
 * A def or lambda.
 *
 * @param qualifier what precedes its name in {@code __qualname__}
 * @param identity null if nothing can be another version of it, as for a lambda
 * @param place where its name stands
 * @param owner the class in whose body it stands; else -1
 * @param receiver what its first parameter holds, if it is a method that has one
 * @param decorators what each decorator names, without its arguments
 * @param results what it returns; for a generator, a list of what it yields
 */
public record Definition(
    String qualifier,
    String name,
    @Nullable Identity identity,
    Place place,
    int owner,
    @Nullable Receiver receiver,
    boolean async,
    boolean generator,
    boolean property,
    List<Term> decorators,
    List<Formal> formals,
    @Nullable Term returns,
    List<Value> results) {

  public static final String LAMBDA = "<lambda>";

  /** What the first parameter of a method holds. */
  public enum Receiver {
    INSTANCE,
    CLASS
  }

  /**
   * A key that overloads and their implementation share, as do versions in branches or in a stub.
   *
   * @param ordinal tells apart defs that only share a name
   */
  public record Identity(String scope, String name, int ordinal) {}

  public String qualifiedName() {
    return qualifier + name;
  }

  /** The qualified name of the function, class or module in which it stands. */
  public String enclosingName() {
    String end = qualifier.endsWith(".<locals>.") ? ".<locals>." : ".";
    return qualifier.isEmpty()
        ? "<module>"
        : qualifier.substring(0, qualifier.length() - end.length());
  }

  /** Whether a call gives an awaitable. That of an async generator does not. */
  public boolean isCoroutine() {
    return async && !generator;
  }

  public boolean takes(Param.Kind kind) {
    return formals.stream().anyMatch(one -> one.kind() == kind);
  }

  /** The index of the first parameter that a caller fills. Binding does not use up a *args. */
  public int firstFormal(boolean bound) {
    return bound && !formals.isEmpty() && formals.get(0).kind().isPositional() ? 1 : 0;
  }

  /**
   * The index of the parameter that takes an argument, by its keyword or else its position; or -1.
   */
  public int formalFor(@Nullable String keyword, int position, boolean bound) {
    if (keyword == null) {
      int index = firstFormal(bound) + position;
      return index < formals.size() && formals.get(index).kind().isPositional() ? index : -1;
    }
    for (int i = firstFormal(bound); i < formals.size(); i++) {
      Param.Kind kind = formals.get(i).kind();
      if (formals.get(i).name().equals(keyword)
          && (kind == Param.Kind.STANDARD || kind == Param.Kind.KEYWORD_ONLY)) {
        return i;
      }
    }
    return -1;
  }

  /**
   * A parameter.
   *
   * @param called its own function calls it, perhaps through a local
   * @param parametrized pytest's parametrize gives it its values
   * @param storedAs the attributes, and variables of its module, that it is assigned to
   */
  public record Formal(
      String name,
      Param.Kind kind,
      Place place,
      @Nullable Term annotation,
      @Nullable Value defaultValue,
      boolean called,
      boolean parametrized,
      List<String> storedAs,
      Usage usage) {

    public boolean optional() {
      return defaultValue != null;
    }
  }
}
