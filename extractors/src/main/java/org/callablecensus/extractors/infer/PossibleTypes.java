package org.callablecensus.extractors.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.callablecensus.extractors.types.TypeArgument;
import org.callablecensus.extractors.types.WrittenType;
import org.jspecify.annotations.Nullable;

/**
 * What inference knows of a value: each thing that it may be, and the annotations that say so.
 *
 * @param types each thing that it may be, other than None
 * @param annotations the annotations that these types come from; empty if they were inferred
 *     without any
 */
public record PossibleTypes(List<Inferred> types, List<WrittenType> annotations)
    implements TypeArgument {
  static final PossibleTypes NOTHING = new PossibleTypes(List.of(), List.of());
  static final PossibleTypes UNKNOWN = of(Inferred.Opaque.UNKNOWN);
  static final PossibleTypes OUTSIDE = of(Inferred.Opaque.OUTSIDE);
  static final PossibleTypes DATA = of(Inferred.Opaque.DATA);

  /** A union keeps so many members. */
  private static final int MAX_MEMBERS = 16;

  static PossibleTypes of(Inferred type) {
    return new PossibleTypes(List.of(type), List.of());
  }

  static PossibleTypes container(ContainerKind kind) {
    return of(new Inferred.Container(kind, List.of()));
  }

  static PossibleTypes container(ContainerKind kind, TypeArgument items) {
    return of(new Inferred.Container(kind, List.of(items)));
  }

  static PossibleTypes container(ContainerKind kind, TypeArgument keys, TypeArgument values) {
    return of(new Inferred.Container(kind, List.of(keys, values)));
  }

  @SuppressWarnings("ReferenceEquality") // Only a short cut.
  PossibleTypes or(PossibleTypes other) {
    if (this == NOTHING || this == other) {
      return other;
    } else if (other == NOTHING) {
      return this;
    }
    List<Inferred> allTypes = union(types, other.types);
    List<WrittenType> allAnnotations =
        other.annotations.isEmpty() ? annotations : union(annotations, other.annotations);
    return allTypes.size() == types.size() && allAnnotations.size() == annotations.size()
        ? this
        : new PossibleTypes(allTypes, allAnnotations);
  }

  private static <T> List<T> union(List<T> first, List<T> second) {
    List<T> all = new ArrayList<>(first);
    for (T member : second) {
      boolean known = false;
      for (T other : first) {
        known |= isSame(other, member);
      }
      if (!known && all.size() < MAX_MEMBERS) {
        all.add(member);
      }
    }
    return all;
  }

  /** Compares only what is cheap to compare. To keep a member twice does no harm. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(Object a, Object b) {
    if (a instanceof Inferred.Instance one && b instanceof Inferred.Instance other) {
      return one.type() == other.type() && one.arguments() == other.arguments();
    } else if (a instanceof WrittenType one && b instanceof WrittenType other) {
      return one.term() == other.term() && one.arguments() == other.arguments();
    }
    return a == b;
  }

  /** The union of what follows from each of its types. */
  PossibleTypes map(Function<Inferred, PossibleTypes> step) {
    return anyOf(types, step);
  }

  /** The union of the answers for several things. */
  static <T> PossibleTypes anyOf(List<T> things, Function<? super T, PossibleTypes> question) {
    PossibleTypes all = NOTHING;
    for (T thing : things) {
      all = all.or(question.apply(thing));
    }
    return all;
  }

  /**
   * Replaces each type by what the step gives for it, and keeps the types for which it gives null.
   */
  PossibleTypes withEach(Function<Inferred, @Nullable PossibleTypes> step) {
    PossibleTypes all = NOTHING;
    boolean changed = false;
    for (Inferred type : types) {
      PossibleTypes replaced = step.apply(type);
      changed |= replaced != null;
      all = all.or(replaced == null ? of(type) : replaced);
    }
    return changed ? all : this;
  }

  PossibleTypes declaredAs(List<WrittenType> declarations) {
    return declarations.isEmpty() && annotations.isEmpty()
        ? this
        : new PossibleTypes(types, declarations);
  }

  /** Replaces Self by the class of a receiver. */
  PossibleTypes on(@Nullable Inferred receiver) {
    return receiver == null || !has(Inferred.Opaque.SELF)
        ? this
        : map(type -> of(type == Inferred.Opaque.SELF ? receiver : type)).declaredAs(annotations);
  }

  boolean has(Inferred.Opaque kind) {
    return types.contains(kind);
  }
}
