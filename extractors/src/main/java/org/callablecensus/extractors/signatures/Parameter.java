package org.callablecensus.extractors.signatures;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One parameter of a signature.
 *
 * @param name null where the source gives none
 */
public record Parameter(Kind kind, @Nullable String name, boolean optional, Type type) {
  public static final Parameter ANYTHING = new Parameter(Kind.ANYTHING, null, false, Type.ANY);

  /** How arguments reach a parameter. The last three stand where *args would. */
  public enum Kind {
    POSITIONAL_ONLY,
    STANDARD,
    VAR_POSITIONAL,
    KEYWORD_ONLY,
    VAR_KEYWORD,
    /** {@code *Ts}; the type is what is unpacked. */
    VARIADIC,
    /** {@code **P}; the type is the ParamSpec. */
    PARAM_SPEC,
    /** {@code ...}, or {@code *args, **kwargs} that are both Any. */
    ANYTHING
  }

  public static Parameter unnamed(Kind kind, Type type) {
    return new Parameter(kind, null, false, type);
  }

  public boolean isPositional() {
    return kind == Kind.POSITIONAL_ONLY || kind == Kind.STANDARD;
  }

  /** The keyword that reaches it, if any does. */
  public @Nullable String keyword() {
    return kind == Kind.STANDARD || kind == Kind.KEYWORD_ONLY ? name : null;
  }

  /** What a star unpacks to give it: "Ts", or for "*args: int", "tuple[int, ...]". */
  public Type unpacked() {
    return kind == Kind.VAR_POSITIONAL
        ? new Type.Bracketed("tuple[", List.of(type, new Type.Atom("...")), "]")
        : type;
  }

  /** Only a type that is unpacked tells which arguments it takes. */
  Parameter shape() {
    return kind == Kind.VARIADIC || type instanceof Type.Keywords
        ? this
        : new Parameter(kind, name, optional, Type.ANY);
  }

  Parameter with(Kind newKind, boolean newOptional) {
    return new Parameter(newKind, name, newOptional, type);
  }
}
