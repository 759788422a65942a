package org.callablecensus.extractors.infer;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.names.CycleGuard;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonModule;

/**
 * Tells whether a value is always an instance that the source constructs, as in {@code self.layer =
 * Linear(3)}. A call of such a value is not a call of a callback.
 */
final class Constructions {
  private final Inference inference;

  /**
   * Whether this instance answers for the items of a value, at any depth, and not for the value
   * itself.
   */
  private final boolean ofItems;

  private final Memo<Construction> known;

  Constructions(Inference inference, CycleGuard<Construction> guard, boolean ofItems) {
    this.known = new Memo<>(guard);
    this.inference = inference;
    this.ofItems = ofItems;
  }

  Construction of(PythonModule module, Value value) {
    if (value instanceof Value.Plain plain) {
      return plain == Value.Plain.UNKNOWN ? Construction.OTHER : Construction.EMPTY;
    } else if (value instanceof Value.Result result) {
      return known.aboutCall(module, result, call -> result(module, call));
    } else if (value instanceof Value.OneOf choice) {
      return all(module, choice.ways());
    } else if (value instanceof Value.OfVariable local) {
      return variable(module, module.facts().variables().get(local.index()));
    } else if (value instanceof Value.Named named) {
      return named(module.meaning(named.symbol(), named.name()));
    } else if (value instanceof Value.Attribute attribute) {
      return attribute(module, attribute);
    } else if (value instanceof Value.Display display) {
      return ofItems
          ? Construction.ofAll(display.items(), item -> item(module, item))
          : Construction.EMPTY;
    } else if (value instanceof Value.Taken taken) {
      return switch (taken.step()) {
        case INDEX, ITERATE, UNPACK -> inference.constructedItems.of(module, taken.from());
        case AWAIT, SLICE -> of(module, taken.from());
        case ENTER, INSTANCE -> Construction.OTHER;
      };
    }
    return value instanceof Value.Receiver && !ofItems
        ? Construction.CONSTRUCTED
        : Construction.OTHER;
  }

  /** An item may be a container in turn. */
  private Construction item(PythonModule module, Value item) {
    Construction inside = of(module, item);
    return inside.kind() != Construction.Kind.OTHER
        ? inside
        : inference.constructed.of(module, item);
  }

  private Construction all(PythonModule module, List<Value> ways) {
    return ways.size() >= Value.MAX_WAYS
        ? Construction.OTHER
        : Construction.ofAll(ways, way -> known.aboutWay(module, way, () -> of(module, way)));
  }

  private Construction named(Meaning meaning) {
    return meaning instanceof Meaning.OfVariable held
        ? variable(held.module(), held.variable())
        : Construction.OTHER;
  }

  private Construction variable(PythonModule module, Variable variable) {
    Construction given = all(module, variable.values()).and(all(module, variable.stored()));
    if (!ofItems) {
      return given;
    } else if (variable.kind() != Variable.Kind.LOCAL
        && inference.index.isFilled(variable.name())) {
      return Construction.OTHER;
    }
    return given.and(
        all(module, variable.clues().stream().filter(Constructions::addsItems).toList()));
  }

  private static boolean addsItems(Value clue) {
    return clue instanceof Value.Display
        || (clue instanceof Value.Taken taken && taken.step() == Value.Step.SLICE);
  }

  private Construction attribute(PythonModule module, Value.Attribute value) {
    List<Inferred> objects = inference.types.of(module, value.object()).types();
    return objects.isEmpty()
        ? Construction.OTHER
        : Construction.ofAll(
            objects,
            object ->
                object instanceof Inferred.Name name
                    ? named(module.attribute(name.meaning(), value.name()))
                    : attribute(object, value.name()));
  }

  private Construction attribute(Inferred object, String name) {
    Inferred.Instance self = MemberTypes.instanceFor(object);
    if (self == null) {
      return Construction.OTHER;
    }
    ClassAttribute attribute = inference.members.attribute(object, self, name);
    Meaning.Functions property = attribute.property();
    if (property != null) {
      return returned(property);
    } else if (attribute.definition != null
        || attribute.slots.isEmpty()
        || attribute.evidentHolder(self.arguments(), self.type()) != null) {
      return Construction.OTHER;
    }
    return Construction.ofAll(attribute.slots, slot -> variable(slot.module(), slot.variable()))
        .and(
            Construction.ofAll(
                inference.attributeOrigins.foreign.to(self.type(), name),
                store -> variable(store.module(), store.variable())));
  }

  private Construction result(PythonModule module, Call call) {
    if (StoredParameters.isCast(module, call) || call.staticValue() != null) {
      return of(module, requireNonNullElse(call.staticValue(), call.castValue()));
    }
    List<Inferred> callees = inference.types.of(module, call.callee()).types();
    Origin callback = inference.originOf(module, call.callee());
    if (callback == null) {
      return callees.isEmpty()
          ? Construction.OTHER
          : Construction.ofAll(callees, callee -> result(module, call, callee));
    } else if (ofItems) {
      return Construction.OTHER;
    }
    return inference.resultOrigins.constructs(callback, callees)
        ? Construction.CONSTRUCTED
        : new Construction(
            Construction.Kind.CONSTRUCTED, List.of(new Construction.Maker(module, call, callback)));
  }

  private Construction result(PythonModule module, Call call, Inferred callee) {
    if (callee instanceof Inferred.Defined function) {
      return returned(function.functions());
    } else if (call.callee() instanceof Value.Attribute method
        && !(callee instanceof Inferred.Name)
        && !ElementOrigins.isClass(callee)) {
      return ofContainer(module, call, method);
    }
    String name =
        callee instanceof Inferred.OfClass of
            ? of.type().facts().name()
            : callee instanceof Inferred.Name outside ? outside.word() : "";
    if (Naming.rearranges(name) || (ofItems && Naming.suggestsCollection(name))) {
      // Whatever one of these gives, it was given.
      return Construction.ofAll(
          call.arguments(),
          argument ->
              name.equals("defaultdict")
                      && ContainerKind.named(
                              StoredParameters.dotted(module, argument.value()).word())
                          != null
                  ? Construction.EMPTY
                  : inference.constructedItems.item(module, argument.value()));
    }
    // What type() gives is a class, and no instance.
    return !ofItems && inference.isClass(callee) && !name.equals("type")
        ? Construction.CONSTRUCTED
        : Construction.OTHER;
  }

  private Construction ofContainer(PythonModule module, Call call, Value.Attribute method) {
    if (!Naming.takesItem(method.name()) && !ContainerKind.VIEWING.contains(method.name())) {
      return Construction.OTHER;
    }
    Construction items = inference.constructedItems.of(module, method.object());
    return call.arguments().size() < 2
        ? items
        : items.and(inference.constructedItems.item(module, call.arguments().get(1).value()));
  }

  /** A def that shows no result is a stub, or is meant to be overridden. */
  private Construction returned(Meaning.Functions functions) {
    PythonModule module = functions.module();
    List<Value> results =
        functions.definitions().stream().flatMap(def -> def.results().stream()).toList();
    Construction all = all(module, results);
    return all.kind() == Construction.Kind.EMPTY
            && results.stream().allMatch(Value.Plain.class::isInstance)
        ? Construction.OTHER
        : all;
  }
}
