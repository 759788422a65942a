package org.callablecensus.extractors.infer;

import java.util.List;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.names.Versions;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.types.TypeArgument;
import org.callablecensus.extractors.types.TypeArguments;
import org.callablecensus.extractors.types.WrittenType;

/**
 * Infers the type of any {@link Value}. It handles names and variables itself, and hands
 * attributes, items and calls to the classes for those.
 */
final class ValueTypes {
  private final Inference inference;

  ValueTypes(Inference inference) {
    this.inference = inference;
  }

  PossibleTypes of(PythonModule module, Value value) {
    if (value instanceof Value.Named named) {
      return of(module.meaning(named.symbol(), named.name()));
    } else if (value instanceof Value.Attribute attribute) {
      return inference.members.of(module, of(module, attribute.object()), attribute.name());
    } else if (value instanceof Value.OfVariable variable) {
      return variable(module, module.facts().variables().get(variable.index()));
    } else if (value instanceof Value.Receiver self) {
      PythonClass owner = module.classAt(self.owner());
      return PossibleTypes.of(
          self.isSuper()
              ? new Inferred.Super(owner)
              : new Inferred.Instance(owner, TypeArguments.NONE));
    } else if (value instanceof Value.Result result) {
      return inference.results.of(module, result);
    } else if (value instanceof Value.OfParameter parameter) {
      return parameter(module, parameter, TypeArguments.NONE);
    } else if (value instanceof Value.Plain plain) {
      return plain == Value.Plain.NONE
          ? PossibleTypes.NOTHING
          : plain == Value.Plain.DATA ? PossibleTypes.DATA : PossibleTypes.UNKNOWN;
    } else if (value instanceof Value.Taken taken) {
      return inference.items.of(
          of(module, taken.from()), taken.step(), taken.position(), taken.key());
    } else if (value instanceof Value.OneOf choice) {
      return any(module, choice.ways());
    } else if (value instanceof Value.Display display) {
      return display(module, display);
    } else if (value instanceof Value.OfDefinition def) {
      List<Definition> one = List.of(module.facts().definitions().get(def.index()));
      return of(new Meaning.Functions(module, one, Meaning.Access.NAME, true));
    } else if (value instanceof Value.OfClass type) {
      return of(new Meaning.OfClass(module.classAt(type.index()), true));
    }
    throw new IllegalStateException("unknown value: " + value.getClass());
  }

  PossibleTypes of(Meaning meaning) {
    if (meaning instanceof Meaning.Functions functions) {
      return PossibleTypes.of(new Inferred.Defined(functions, null, null));
    } else if (meaning instanceof Meaning.OfClass of) {
      return PossibleTypes.of(new Inferred.OfClass(of.type(), TypeArguments.NONE, of.certain()));
    } else if (meaning instanceof Meaning.OfVariable held) {
      return variable(held.module(), held.variable());
    } else if (meaning instanceof Meaning.Alias alias) {
      return Annotations.classes(
          inference.annotations.read(new WrittenType(alias.module(), alias.term())));
    }
    boolean unknown = meaning instanceof Meaning.None || meaning instanceof Meaning.TypeVariable;
    return unknown ? PossibleTypes.UNKNOWN : PossibleTypes.of(new Inferred.Name(meaning));
  }

  /**
   * The union of the values that something is given. Each is a question of its own, so that "node =
   * node.next" loses only itself to its cycle.
   */
  PossibleTypes any(PythonModule module, List<Value> ways) {
    return PossibleTypes.anyOf(ways, way -> way(module, way));
  }

  PossibleTypes way(PythonModule module, Value way) {
    return inference.answers.aboutWay(module, way, () -> of(module, way));
  }

  private PossibleTypes variable(PythonModule module, Variable variable) {
    PossibleTypes known = PossibleTypes.NOTHING;
    if (variable.annotations().isEmpty()
        && (variable.kind() != Variable.Kind.GLOBAL || module.twin() == null)) {
      known = any(module, variable.values());
    } else {
      List<Versions.Held> versions = module.versions().of(variable);
      List<WrittenType> annotations = Holder.annotations(versions, TypeArguments.NONE);
      known = inference.annotations.readAll(annotations);
      if (annotations.isEmpty()
          || known.has(Inferred.Opaque.UNKNOWN)
          || known.has(Inferred.Opaque.SELF)) {
        for (Versions.Held version : versions) {
          known = known.or(any(version.module(), version.variable().values()));
        }
        known = annotations.isEmpty() ? known : known.declaredAs(annotations);
      }
    }
    return variable.clues().isEmpty() ? known : known.or(any(module, variable.clues()));
  }

  PossibleTypes parameter(PythonModule module, Value.OfParameter slot, TypeArguments arguments) {
    Definition def = module.facts().definitions().get(slot.definition());
    Definition.Formal formal = def.formals().get(slot.formal());
    Inferred.Instance owner =
        def.owner() < 0
            ? null
            : new Inferred.Instance(module.classAt(def.owner()), TypeArguments.NONE);
    if (owner != null && slot.formal() == 0 && def.receiver() != null) {
      PossibleTypes self = PossibleTypes.of(owner);
      if (def.receiver() == Definition.Receiver.CLASS) {
        return Annotations.classes(self);
      } else if (formal.annotation() == null) {
        return self;
      }
    }
    PossibleTypes known =
        formal.annotation() != null
            ? inference.annotations.read(
                inference.annotations.onReceiver(
                    new WrittenType(module, formal.annotation(), arguments), owner))
            : elsewhere(module, def, slot.formal());
    if (formal.kind().isStarred()) {
      return formal.kind() == Param.Kind.VAR_POSITIONAL
          ? PossibleTypes.container(
              ContainerKind.ITEMS, isUnpacked(module, formal) ? PossibleTypes.UNKNOWN : known)
          : !isUnpacked(module, formal)
              ? TypedKeys.keywords(known)
              : known.types().stream().anyMatch(TypedKeys::isTypedDict)
                  ? known
                  : TypedKeys.keywords(PossibleTypes.UNKNOWN);
    }
    return formal.defaultValue() == null || !known.has(Inferred.Opaque.UNKNOWN)
        ? known
        : known.or(way(module, formal.defaultValue()).declaredAs(List.of()));
  }

  private static boolean isUnpacked(PythonModule module, Definition.Formal formal) {
    return formal.annotation() != null && module.meaningOfHead(formal.annotation()).is("Unpack");
  }

  /** A parameter without an annotation may have one in a stub, or where it is stored. */
  private PossibleTypes elsewhere(PythonModule module, Definition def, int index) {
    Holder.OfParameter parameter = new Holder.OfParameter(module, def, index);
    List<WrittenType> annotations =
        module.twin() == null ? parameter.borrowedAnnotations() : parameter.annotations();
    return annotations.isEmpty()
        ? PossibleTypes.UNKNOWN
        : inference.annotations.readAll(annotations);
  }

  private PossibleTypes display(PythonModule module, Value.Display display) {
    List<Value> items = display.items();
    if (display.kind() == Value.Container.TUPLE) {
      return PossibleTypes.of(
          new Inferred.Container(
              ContainerKind.TUPLE,
              items.stream().map(item -> items(module, List.of(item))).toList()));
    }
    return display.kind() == Value.Container.LIST
        ? PossibleTypes.container(ContainerKind.ITEMS, items(module, items))
        : PossibleTypes.container(
            ContainerKind.MAPPING, PossibleTypes.UNKNOWN, items(module, items));
  }

  /** An item's declaration is its container's only if it came from another container. */
  private TypeArgument items(PythonModule module, List<Value> items) {
    return inference.later(
        () ->
            PossibleTypes.anyOf(
                items,
                item ->
                    isTaken(module, item)
                        ? of(module, item)
                        : of(module, item).declaredAs(List.of())));
  }

  static boolean isTaken(PythonModule module, Value item) {
    List<Value> ways =
        item instanceof Value.OfVariable local
            ? module.facts().variables().get(local.index()).values()
            : List.of(item);
    return ways.size() == 1 && ways.get(0) instanceof Value.Taken;
  }
}
