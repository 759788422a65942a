package org.callablecensus.extractors.proposals;

import java.util.EnumSet;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.callablecensus.extractors.rows.Feature;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.ForbiddenShapes;
import org.callablecensus.extractors.signatures.Signature;
import org.callablecensus.extractors.signatures.Type;
import org.jspecify.annotations.Nullable;

/** One syntax for callable types. */
public abstract class Proposal {
  /** Where a spelling can stand. */
  enum Style {
    /** Inside any type. */
    SUBSCRIPT,
    /** Inside any type, and in parentheses inside a union. */
    ARROW,
    /** Only as a statement, so callables inside it stay as they are written. */
    STATEMENT
  }

  /** All that one signature can use. */
  static final Set<Feature> ANY_SIGNATURE =
      EnumSet.complementOf(EnumSet.of(Feature.OVERLOADED, Feature.MEMBERS));

  private final String name;
  private final Style style;

  Proposal(String name, Style style) {
    this.name = name;
    this.style = style;
  }

  /** What it can spell beyond required positional-only parameters. */
  Set<Feature> features() {
    return ANY_SIGNATURE;
  }

  /** Spells a signature that uses only its features. */
  abstract String render(Signature signature);

  String render(CallableType type) {
    return render(type.overloads().get(0));
  }

  /** What a callable uses that this cannot spell. */
  Set<Feature> lacks(CallableType type) {
    Set<Feature> used = type.features();
    used.removeAll(features());
    return used;
  }

  public final String name() {
    return name;
  }

  /** Null if it cannot. */
  public final @Nullable String spell(CallableType type) {
    return lacks(type).isEmpty() && ForbiddenShapes.in(type) == null ? render(type) : null;
  }

  /** Why it cannot spell a callable; null if it can. */
  public final @Nullable String obstacle(CallableType type) {
    return obstacle(type, ForbiddenShapes.in(type));
  }

  final @Nullable String obstacle(CallableType type, @Nullable String forbidden) {
    if (forbidden != null) {
      return "the typing specification forbids " + forbidden;
    }
    Set<Feature> lacking = lacks(type);
    return lacking.isEmpty()
        ? null
        : lacking.stream()
            .map(Proposal::describe)
            .collect(Collectors.joining(", ", "it has no way to write ", ""));
  }

  /** Why it cannot spell a callable in the midst of another type; null if it can. */
  public @Nullable String obstacleInline(CallableType type) {
    return style == Style.STATEMENT
        ? "it needs a name to stand inside another type; spell the callable alone"
        : obstacle(type);
  }

  /** A type with each callable inside it rewritten, where this proposal can do that. */
  public final String write(Type type) {
    if (type instanceof Type.Atom atom) {
      return atom.text();
    } else if (type instanceof Type.Bracketed list) {
      StringJoiner items = new StringJoiner(", ", list.open(), list.close());
      list.items().forEach(item -> items.add(write(item)));
      return items.toString();
    } else if (type instanceof Type.Union union) {
      StringJoiner members = new StringJoiner(" | ");
      union.members().forEach(member -> members.add(operand(member)));
      return members.toString();
    } else if (type instanceof Type.Awaitable awaitable) {
      return awaitable.name() + "[" + write(awaitable.result()) + "]";
    } else if (type instanceof Type.Keywords keywords) {
      return "Unpack[" + write(keywords.dict()) + "]";
    }
    Type.Nested nested = (Type.Nested) type;
    return rewrites(nested) ? render(nested.callable()) : nested.asWritten();
  }

  private String operand(Type type) {
    boolean arrow = style == Style.ARROW && type instanceof Type.Nested inner && rewrites(inner);
    return arrow ? "(" + write(type) + ")" : write(type);
  }

  private boolean rewrites(Type.Nested nested) {
    return style != Style.STATEMENT && obstacleInline(nested.callable()) == null;
  }

  /** Puts parameters and result in a subscript of Callable. */
  final String subscript(String parameters, Signature signature) {
    String result = write(signature.returns());
    return "Callable["
        + parameters
        + ", "
        + (signature.async() ? "Awaitable[" + result + "]" : result)
        + "]";
  }

  private static String describe(Feature feature) {
    return switch (feature) {
      case NAMED -> "named parameters";
      case OPTIONAL -> "defaults";
      case KEYWORD_ONLY -> "keyword-only parameters";
      case PARAMSPEC -> "a ParamSpec";
      case VARIADIC -> "a TypeVarTuple";
      case ELLIPSIS -> "'...'";
      case OPEN_TAIL -> "'...' after other parameters";
      case VAR_POSITIONAL -> "*args";
      case VAR_KEYWORD -> "**kwargs";
      case OVERLOADED -> "overloads";
      case MEMBERS -> "other members";
    };
  }
}
