package org.callablecensus.extractors.infer;

import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.names.Ancestor;
import org.callablecensus.extractors.names.Lineage;
import org.callablecensus.extractors.types.Inheritance;
import org.callablecensus.extractors.types.TypeArguments;
import org.callablecensus.extractors.types.WrittenType;
import org.jspecify.annotations.Nullable;

/**
 * Infers the type of what is taken from a value by indexing, iterating, {@code with} or {@code
 * await}.
 */
final class ItemTypes {
  private final Inference inference;

  ItemTypes(Inference inference) {
    this.inference = inference;
  }

  PossibleTypes of(PossibleTypes from, Value.Step step) {
    return of(from, step, -1, "");
  }

  PossibleTypes of(PossibleTypes from, Value.Step step, int position, String key) {
    return switch (step) {
      case AWAIT -> from.withEach(this::awaited);
      case SLICE -> from;
      case INSTANCE -> from.map(type -> instance(type, true));
      case ENTER -> from.map(this::entered);
      case INDEX, ITERATE, UNPACK -> from.map(type -> item(type, step, position, key));
    };
  }

  /** Null for what is no awaitable, which then stands for its own result. */
  private @Nullable PossibleTypes awaited(Inferred type) {
    return type instanceof Inferred.Container future && future.kind() == ContainerKind.AWAITABLE
        ? argument(future, future.arguments().size() - 1)
        : null;
  }

  private PossibleTypes instance(Inferred type, boolean orTuple) {
    if (type instanceof Inferred.OfClass of) {
      return PossibleTypes.of(new Inferred.Instance(of.type(), of.arguments()));
    } else if (orTuple && type instanceof Inferred.Container) {
      return item(type, Value.Step.ITERATE, -1, "").map(one -> instance(one, false));
    }
    return type instanceof Inferred.Name ? PossibleTypes.NOTHING : PossibleTypes.UNKNOWN;
  }

  private PossibleTypes entered(Inferred type) {
    if (type instanceof Inferred.Instance self) {
      PossibleTypes result = either(self, "__enter__", "__aenter__");
      return result == null ? PossibleTypes.of(self) : of(result, Value.Step.AWAIT);
    } else if (type instanceof Inferred.Container manager
        && manager.kind() == ContainerKind.MANAGER) {
      return argument(manager, 0);
    }
    // A library's manager nearly always gives itself.
    return type == Inferred.Opaque.UNKNOWN || type == Inferred.Opaque.DATA
        ? PossibleTypes.of(type)
        : PossibleTypes.OUTSIDE;
  }

  private @Nullable PossibleTypes either(Inferred.Instance self, String method, String other) {
    PossibleTypes result = inference.members.call(self, method);
    return result != null ? result : inference.members.call(self, other);
  }

  private PossibleTypes item(Inferred type, Value.Step step, int position, String key) {
    if (type instanceof Inferred.Container container) {
      return item(container, step, position);
    } else if (type instanceof Inferred.Instance self) {
      return item(self, step, position, key);
    } else if (type instanceof Inferred.TypedDict dict) {
      return inference.resolve(TypedKeys.annotation(dict, key));
    } else if (type instanceof Inferred.OfClass of) {
      // A subscripted class is that class, but an enumeration gives its members.
      return PossibleTypes.of(
          step == Value.Step.INDEX && !MemberTypes.isEnum(of.type())
              ? type
              : new Inferred.Instance(of.type(), of.arguments()));
    } else if (type instanceof Inferred.Name name && name.isClass() && step == Value.Step.INDEX) {
      return PossibleTypes.of(type);
    }
    return type == Inferred.Opaque.UNKNOWN ? PossibleTypes.UNKNOWN : PossibleTypes.OUTSIDE;
  }

  PossibleTypes item(Inferred.Container container, Value.Step step, int position) {
    if (container.kind() != ContainerKind.TUPLE) {
      return argument(
          container, container.kind() == ContainerKind.MAPPING && step == Value.Step.INDEX ? 1 : 0);
    } else if (position >= 0) {
      return argument(container, position);
    }
    return PossibleTypes.anyOf(container.arguments(), inference::resolve);
  }

  private PossibleTypes argument(Inferred.Container container, int index) {
    return inference.resolve(
        index >= 0 && index < container.arguments().size()
            ? container.arguments().get(index)
            : null);
  }

  private PossibleTypes item(Inferred.Instance self, Value.Step step, int position, String key) {
    PossibleTypes own =
        step == Value.Step.INDEX ? inference.members.call(self, "__getitem__") : iterated(self);
    if (own != null) {
      return own;
    }
    Inferred.Container base = libraryBase(self);
    if (base != null) {
      return item(base, step, position);
    }
    // A key of a TypedDict, or a field of a named tuple.
    ClassAttribute field =
        inference.members.attribute(self, self, position >= 0 ? Naming.fieldAt(position) : key);
    return field.isAssigned() ? inference.members.of(field, self, true) : PossibleTypes.UNKNOWN;
  }

  private @Nullable PossibleTypes iterated(Inferred.Instance self) {
    PossibleTypes next = either(self, "__next__", "__anext__");
    if (next != null) {
      return of(next, Value.Step.AWAIT);
    }
    PossibleTypes iterator = either(self, "__iter__", "__aiter__");
    return iterator == null
        ? null
        : iterator.map(
            type ->
                type instanceof Inferred.Container items
                    ? item(items, Value.Step.ITERATE, -1)
                    : PossibleTypes.UNKNOWN);
  }

  /** The container that an instance's class extends, as in "class Hooks(list[Hook])"; else null. */
  Inferred.@Nullable Container libraryBase(Inferred.Instance self) {
    Lineage<Ancestor> unread = self.type().lineage().find(Ancestor.UNREAD);
    if (unread == null
        || !(unread.first() instanceof Ancestor.Unread base)
        || ContainerKind.named(base.meaning.word()) == null) {
      return null;
    }
    TypeArguments arguments = Inheritance.arguments(self.type(), self.arguments(), base.heir);
    PossibleTypes type =
        inference.annotations.read(new WrittenType(base.heir.module(), base.term, arguments));
    return !type.types().isEmpty() && type.types().get(0) instanceof Inferred.Container container
        ? container
        : null;
  }
}
