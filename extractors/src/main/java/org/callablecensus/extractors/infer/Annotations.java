package org.callablecensus.extractors.infer;

import java.util.List;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.ModuleCache;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.types.TypeArgument;
import org.callablecensus.extractors.types.TypeArguments;
import org.callablecensus.extractors.types.WrittenType;
import org.jspecify.annotations.Nullable;

/**
 * Reads an annotation as {@link PossibleTypes}, so that a value annotated {@code list[Job]} is
 * known to hold instances of Job.
 */
final class Annotations {
  /** Ends a cycle of aliases. */
  private static final int MAX_STEPS = 200;

  private final Inference inference;
  private final ModuleCache<Term, Boolean> mentionsSelf = new ModuleCache<>();

  Annotations(Inference inference) {
    this.inference = inference;
  }

  PossibleTypes read(WrittenType type) {
    return type.arguments().isEmpty()
        ? inference.answers.about(type.module(), type.term(), () -> readAfresh(type))
        : readAfresh(type);
  }

  PossibleTypes readAll(List<WrittenType> types) {
    return PossibleTypes.anyOf(types, this::read);
  }

  /** A member's annotation as it is on one object, so that {@code list[Self]} holds its class. */
  WrittenType onReceiver(WrittenType type, Inferred.@Nullable Instance receiver) {
    return receiver != null
            && mentionsSelf.get(
                type.module(), type.term(), () -> mentionsSelf(type.module(), type.term()))
        ? new WrittenType(
            type.module(), type.term(), type.arguments().withSelf(PossibleTypes.of(receiver)))
        : type;
  }

  private static boolean mentionsSelf(PythonModule module, Term type) {
    return type.plain() instanceof Term.Ref name
        ? module.meaning(name).word().equals("Self")
        : type.plain().children().stream().anyMatch(item -> mentionsSelf(module, item));
  }

  private PossibleTypes readAfresh(WrittenType type) {
    return new Reading().of(type).declaredAs(List.of(type));
  }

  /** The class of each instance that a value may be. */
  static PossibleTypes classes(PossibleTypes instances) {
    return instances.map(
        type ->
            type instanceof Inferred.Instance instance
                ? PossibleTypes.of(
                    new Inferred.OfClass(instance.type(), instance.arguments(), true))
                : type == Inferred.Opaque.DATA ? PossibleTypes.OUTSIDE : PossibleTypes.UNKNOWN);
  }

  private final class Reading {
    private int steps;

    PossibleTypes of(WrittenType written) {
      WrittenType type = written.at(written.term().plain());
      if (++steps > MAX_STEPS) {
        return PossibleTypes.UNKNOWN;
      } else if (type.term() instanceof Term.Union union) {
        return all(type, union.members());
      }
      Meaning meaning = type.module().meaningOfHead(type.term());
      if (meaning instanceof Meaning.OfClass of) {
        return PossibleTypes.of(
            new Inferred.Instance(of.type(), TypeArguments.of(of.type(), type)));
      } else if (meaning instanceof Meaning.Alias alias) {
        return of(type.expand(alias));
      } else if (meaning instanceof Meaning.TypeVariable variable) {
        return variable(variable, type.arguments().get(variable));
      } else if (meaning instanceof Meaning.Made made && made.term() instanceof Term.Call call) {
        Term keys = call.argument(1, "fields");
        if (keys != null && made.module().meaning(call.callee()).is("TypedDict")) {
          return PossibleTypes.of(new Inferred.TypedDict(new WrittenType(made.module(), keys)));
        }
        Term base =
            made.module().meaning(call.callee()).is("NewType") ? call.argument(1, "tp") : null;
        return base == null ? PossibleTypes.UNKNOWN : of(new WrittenType(made.module(), base));
      }
      String name = meaning.word();
      return name.isEmpty()
          ? PossibleTypes.UNKNOWN
          : named(name, type, meaning instanceof Meaning.Special);
    }

    private PossibleTypes variable(Meaning.TypeVariable variable, @Nullable TypeArgument argument) {
      PossibleTypes filled =
          argument instanceof WrittenType written ? of(written) : inference.resolve(argument);
      return variable.bounds().isEmpty() || !filled.has(Inferred.Opaque.UNKNOWN)
          ? filled
          : all(new WrittenType(variable.module(), Term.Other.UNKNOWN), variable.bounds());
    }

    private PossibleTypes named(String name, WrittenType type, boolean typing) {
      List<Term> items = type.items();
      return switch (name) {
        case "None", "Never", "NoReturn" -> PossibleTypes.NOTHING;
        case "Any", "object", "Hashable", "Sized" -> PossibleTypes.UNKNOWN;
        case "Self" ->
            type.arguments().self() == null
                ? PossibleTypes.of(Inferred.Opaque.SELF)
                : inference.resolve(type.arguments().self());
        case "Callable" -> PossibleTypes.of(new Inferred.Annotated(type));
        case "Union" -> typing ? all(type, items) : PossibleTypes.DATA;
        case "Annotated",
            "ClassVar",
            "Final",
            "InitVar",
            "NotRequired",
            "Optional",
            "ReadOnly",
            "Required",
            "Unpack" ->
            items.isEmpty() ? PossibleTypes.UNKNOWN : of(type.at(items.get(0)));
        case "Type", "type" ->
            items.isEmpty() ? PossibleTypes.UNKNOWN : classes(of(type.at(items.get(0))));
        case "ItemsView" ->
            PossibleTypes.container(ContainerKind.ITEMS, container(ContainerKind.TUPLE, type));
        default -> {
          ContainerKind kind = ContainerKind.named(name);
          yield kind == null ? PossibleTypes.DATA : container(kind, type);
        }
      };
    }

    private PossibleTypes container(ContainerKind kind, WrittenType type) {
      List<Term> items = type.items();
      boolean anyLength =
          kind == ContainerKind.TUPLE
              && (items.isEmpty() || items.get(items.size() - 1) instanceof Term.Dots);
      return PossibleTypes.of(
          new Inferred.Container(
              anyLength ? ContainerKind.ITEMS : kind, items.stream().map(type::at).toList()));
    }

    private PossibleTypes all(WrittenType context, List<Term> members) {
      // Each member takes a step, so the last of these is already unknown, like all that follow.
      List<Term> read = members.subList(0, Math.min(members.size(), MAX_STEPS));
      return PossibleTypes.anyOf(read, member -> of(context.at(member)));
    }
  }
}
