package org.callablecensus.extractors.infer;

import java.util.List;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.rows.Via;
import org.callablecensus.extractors.types.Declaration;
import org.jspecify.annotations.Nullable;

/**
 * Follows an attribute such as {@code self.hook} back to the parameter, variable or property that
 * it comes from.
 */
final class AttributeOrigins {
  private final Inference inference;
  final ForeignStores foreign;
  final AttributeGuesses named;

  AttributeOrigins(Inference inference) {
    this.inference = inference;
    this.foreign = new ForeignStores(inference);
    this.named = new AttributeGuesses(inference);
  }

  Trace trace(PythonModule module, Value.Attribute value) {
    PossibleTypes objects = inference.types.of(module, value.object());
    boolean known = false;
    for (Inferred object : objects.types()) {
      if (object instanceof Inferred.Name name) {
        return inference.origins.named(
            module, value, module.attribute(name.meaning(), value.name()));
      }
      Inferred.Instance self = MemberTypes.instanceFor(object);
      if (self != null) {
        ClassAttribute attribute = inference.members.attribute(object, self, value.name());
        Origin origin = of(attribute, self, object instanceof Inferred.OfClass, module, value);
        if (origin != null) {
          return Trace.to(origin);
        }
        known |= attribute.exists();
      }
    }
    Origin guess = known ? null : named.callback(module, value, objects);
    return guess != null ? Trace.to(guess) : Trace.toDefinition(value.name());
  }

  private @Nullable Origin of(
      ClassAttribute attribute,
      Inferred.Instance self,
      boolean onClass,
      PythonModule module,
      Value.Attribute value) {
    Meaning.Functions property = attribute.property();
    if (property != null) {
      return onClass && property.definitions().get(0).receiver() != Definition.Receiver.CLASS
          ? null
          : new Origin(Via.RESULT, Holder.OfFunction.of(property), "r", module, value);
    }
    Holder holder = attribute.evidentHolder(self.arguments(), self.type());
    if (holder == null && attribute.definition instanceof Meaning.Functions) {
      holder =
          foreignFeeder(foreign.to(self.type(), value.name())); // Nothing else unmakes a method.
    } else if (holder == null
        && (attribute.definition == null || attribute.isAssigned())
        && !inference.members.isEnumMember(attribute, value.name())) {
      holder = assigned(attribute, self, value.name());
    }
    return holder == null ? null : origin(holder, attribute, module, value);
  }

  static Origin origin(
      Holder holder, ClassAttribute attribute, PythonModule module, Value.Attribute value) {
    boolean parameter = holder instanceof Holder.OfParameter;
    Via via = !value.own() ? Via.MEMBER : parameter ? Via.ATTRIBUTE : Via.VARIABLE;
    return new Origin(via, holder, "", module, value).rebound(parameter && isRebound(attribute));
  }

  /** Whether anything but the one parameter, as its caller gave it, may be stored. */
  private static boolean isRebound(ClassAttribute attribute) {
    int stores = 0;
    for (ClassAttribute.Slot slot : attribute.slots) {
      for (Value stored : slot.variable().stored()) {
        boolean changed =
            stored instanceof Value.OfVariable local
                && slot.module().facts().variables().get(local.index()).values().size() > 1;
        stores += stored == Value.Plain.NONE ? 0 : changed ? 2 : 1;
      }
    }
    return stores > 1;
  }

  /** The holder of an attribute that is assigned a callback, or two different definitions. */
  private @Nullable Holder assigned(ClassAttribute attribute, Inferred.Instance self, String name) {
    Trace all = attribute.definition == null ? Trace.NOTHING : Trace.toDefinition(name);
    // The furthest class's, so that calls in a base and in its subclasses have one owner.
    Holder holder = null;
    for (ClassAttribute.Slot slot : attribute.slots) {
      List<Value> own = attribute.definition == null ? slot.classValues() : List.of();
      all =
          all.or(inference.origins.any(slot.module(), own))
              .or(inference.origins.any(slot.module(), slot.variable().stored()));
      holder = slot.holder();
    }
    if (all.origin() == null && attribute.definition == null) {
      List<Holder.OfVariable> stores = foreign.to(self.type(), name);
      Holder feeder = foreignFeeder(stores);
      if (feeder != null) {
        return feeder;
      }
      for (Holder.OfVariable store : stores) {
        all = all.or(inference.origins.any(store.module(), store.variable().stored()));
        holder = holder == null ? store : holder;
      }
    }
    boolean chosen = all.origin() != null || all.several();
    return chosen
            || (all.definition() == null
                && Declaration.of(attribute.annotations(self.arguments(), self.type())).declared()
                    == Declared.CLASS)
        ? holder
        : null;
  }

  private static @Nullable Holder foreignFeeder(List<Holder.OfVariable> stores) {
    for (Holder.OfVariable store : stores) {
      List<Holder.OfParameter> feeders = StoredParameters.of(store.module(), store.variable());
      if (!feeders.isEmpty()) {
        return feeders.get(0);
      }
    }
    return null;
  }
}
