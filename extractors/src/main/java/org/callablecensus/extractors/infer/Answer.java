package org.callablecensus.extractors.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.callablecensus.extractors.types.TypeArgument;
import org.callablecensus.extractors.types.WrittenType;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a value.
 *
 * @param types each thing that it may be, None aside
 * @param annotations the declarations that say so, if any do
 */
public record Answer(List<Inferred> types, List<WrittenType> annotations) implements TypeArgument {
  static final Answer NOTHING = new Answer(List.of(), List.of());
  static final Answer UNKNOWN = of(Inferred.Opaque.UNKNOWN);
  static final Answer OUTSIDE = of(Inferred.Opaque.OUTSIDE);
  static final Answer DATA = of(Inferred.Opaque.DATA);

  /** A union keeps so many members. */
  private static final int MAX_MEMBERS = 16;

  static Answer of(Inferred type) {
    return new Answer(List.of(type), List.of());
  }

  static Answer container(Library kind, TypeArgument... arguments) {
    return of(new Inferred.Container(kind, List.of(arguments)));
  }

  @SuppressWarnings("ReferenceEquality") // Only a short cut.
  Answer or(Answer other) {
    if (this == NOTHING || this == other) {
      return other;
    } else if (other == NOTHING) {
      return this;
    }
    List<Inferred> allTypes = union(types, other.types, Answer::isSame);
    List<WrittenType> allAnnotations =
        other.annotations.isEmpty()
            ? annotations
            : union(annotations, other.annotations, Answer::isSame);
    return allTypes.size() == types.size() && allAnnotations.size() == annotations.size()
        ? this
        : new Answer(allTypes, allAnnotations);
  }

  private static <T> List<T> union(List<T> first, List<T> second, BiPredicate<T, T> same) {
    List<T> grown = null;
    int had = first.size();
    for (int i = 0, size = second.size(), total = had; i < size && total < MAX_MEMBERS; i++) {
      T member = second.get(i);
      boolean known = false;
      for (int j = 0; j < had && !known; j++) {
        known = same.test(first.get(j), member);
      }
      if (!known) {
        grown = grown == null ? new ArrayList<>(first) : grown;
        grown.add(member);
        total++;
      }
    }
    return grown == null ? first : grown;
  }

  /** Compares only what is cheap to compare. To keep a member twice does no harm. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(Inferred a, Inferred b) {
    return a == b
        || (a instanceof Inferred.Instance one
            && b instanceof Inferred.Instance other
            && one.type() == other.type()
            && one.arguments() == other.arguments());
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(WrittenType a, WrittenType b) {
    return a.term() == b.term() && a.arguments() == b.arguments();
  }

  /** The union of what follows from each of its types. */
  Answer map(Function<Inferred, Answer> step) {
    Answer all = NOTHING;
    for (int i = 0; i < types.size(); i++) {
      all = all.or(step.apply(types.get(i)));
    }
    return all;
  }

  /** With each type replaced for which a step gives anything. */
  Answer withEach(Function<Inferred, @Nullable Answer> step) {
    Answer all = NOTHING;
    boolean changed = false;
    for (int i = 0; i < types.size(); i++) {
      Answer replaced = step.apply(types.get(i));
      changed |= replaced != null;
      all = all.or(replaced == null ? of(types.get(i)) : replaced);
    }
    return changed ? all : this;
  }

  Answer declaredAs(List<WrittenType> declarations) {
    return declarations.isEmpty() && annotations.isEmpty() ? this : new Answer(types, declarations);
  }

  /** With a receiver in the place of Self. */
  Answer on(@Nullable Inferred receiver) {
    return receiver == null || !has(Inferred.Opaque.SELF)
        ? this
        : map(type -> of(type == Inferred.Opaque.SELF ? receiver : type)).declaredAs(annotations);
  }

  @SuppressWarnings("ReferenceEquality")
  boolean has(Inferred.Opaque kind) {
    for (int i = 0; i < types.size(); i++) {
      if (types.get(i) == kind) {
        return true;
      }
    }
    return false;
  }
}
