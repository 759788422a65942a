package org.callablecensus.extractors.infer;

import java.util.List;
import org.callablecensus.extractors.facts.ClassFacts;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.names.Ancestor;
import org.callablecensus.extractors.names.Lineage;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.types.Inheritance;
import org.callablecensus.extractors.types.TypeArguments;
import org.callablecensus.extractors.types.WrittenType;
import org.jspecify.annotations.Nullable;

/** Infers the type of an attribute from the type of its object. */
final class MemberTypes {
  private final Inference inference;

  MemberTypes(Inference inference) {
    this.inference = inference;
  }

  PossibleTypes of(PythonModule module, PossibleTypes object, String name) {
    return object.map(type -> of(module, type, name));
  }

  private PossibleTypes of(PythonModule module, Inferred object, String name) {
    if (object instanceof Inferred.Name named) {
      Meaning member = module.attribute(named.meaning(), name);
      return member == Meaning.None.UNKNOWN ? PossibleTypes.OUTSIDE : inference.types.of(member);
    } else if (object instanceof Inferred.Container container) {
      return PossibleTypes.of(new Inferred.Method(container, name));
    }
    Inferred.Instance self = instanceFor(object);
    if (self == null) {
      return object == Inferred.Opaque.DATA || object == Inferred.Opaque.OUTSIDE
          ? PossibleTypes.OUTSIDE
          : PossibleTypes.UNKNOWN;
    } else if (name.equals("__class__")) {
      return Annotations.classes(PossibleTypes.of(self));
    }
    ClassAttribute attribute = attribute(object, self, name);
    if (isEnumMember(attribute, name)) {
      return PossibleTypes.of(self);
    } else if (attribute.exists()) {
      return of(attribute, self, !(object instanceof Inferred.OfClass));
    }
    Inferred.Container base = inference.items.libraryBase(self);
    if (base != null) {
      return PossibleTypes.of(new Inferred.Method(base, name));
    }
    return attribute.mayBeUnread ? PossibleTypes.OUTSIDE : PossibleTypes.UNKNOWN;
  }

  static boolean isEnum(PythonClass type) {
    return type.extendsOutside(
        base -> base.endsWith("Enum") || base.endsWith("Flag") || base.endsWith("Choices"));
  }

  /** What the body of an enumeration assigns to a public name, unless that is a function. */
  boolean isEnumMember(ClassAttribute attribute, String name) {
    if (attribute.definition != null || attribute.slots.isEmpty() || name.startsWith("_")) {
      return false;
    }
    ClassAttribute.Slot slot = attribute.slots.get(0);
    return slot.classValues().stream().anyMatch(value -> value != Value.Plain.NONE)
        && isEnum(slot.type())
        && attribute.property() == null
        && inference.types.any(slot.module(), slot.classValues()).types().stream()
            .noneMatch(Inferred.Defined.class::isInstance);
  }

  /** An instance of the class whose attributes an object has; null if it has none of ours. */
  static Inferred.@Nullable Instance instanceFor(Inferred object) {
    if (object instanceof Inferred.OfClass of) {
      return new Inferred.Instance(of.type(), of.arguments());
    } else if (object instanceof Inferred.Super parent) {
      return new Inferred.Instance(parent.type(), TypeArguments.NONE);
    }
    return object instanceof Inferred.Instance instance ? instance : null;
  }

  ClassAttribute attribute(Inferred object, Inferred.Instance self, String name) {
    Lineage<Ancestor> lineage = self.type().lineage();
    int position = Naming.positionOfField(name);
    List<String> fields = position < 0 ? List.of() : Constructors.positional(self.type());
    return ClassAttributes.of(
        self.type().module(),
        object instanceof Inferred.Super ? lineage.rest() : lineage,
        position >= 0 && position < fields.size() ? fields.get(position) : name);
  }

  /** What calling a method of an instance gives; null if it has no such method. */
  @Nullable PossibleTypes call(Inferred.Instance self, String method) {
    return call(self, method, null);
  }

  @Nullable PossibleTypes call(
      Inferred.Instance self, String method, ResultTypes.@Nullable Site site) {
    ClassAttribute attribute = inference.attribute(self.type(), method);
    return attribute.definition instanceof Meaning.Functions functions
        ? inference.results.of(
            new Inferred.Defined(
                new Meaning.Functions(
                    functions.module(),
                    functions.definitions(),
                    Meaning.Access.INSTANCE,
                    functions.certain()),
                self,
                attribute.definer),
            site)
        : null;
  }

  PossibleTypes of(ClassAttribute attribute, Inferred.Instance self, boolean bound) {
    List<WrittenType> annotations = attribute.annotations(self.arguments(), self.type());
    PossibleTypes known =
        PossibleTypes.anyOf(
            annotations,
            one -> inference.annotations.read(inference.annotations.onReceiver(one, self)));
    if (!annotations.isEmpty() && !known.has(Inferred.Opaque.UNKNOWN)) {
      return withClues(throughDescriptors(known), attribute);
    }
    Meaning.Functions property = bound ? attribute.property() : null;
    if (property != null) {
      return inference.results.of(new Inferred.Defined(property, self, attribute.definer), null);
    } else if (attribute.definition instanceof Meaning.Functions functions) {
      known =
          known.or(
              method(
                  functions,
                  self,
                  attribute.definer,
                  bound,
                  !attribute.mayBeUnread && !attribute.isAssigned()));
    } else if (attribute.definition != null) {
      known = known.or(inference.types.of(attribute.definition));
    }
    for (ClassAttribute.Slot slot : attribute.slots) {
      known = known.or(values(slot, self, bound));
    }
    return withClues(annotations.isEmpty() ? known : known.declaredAs(annotations), attribute);
  }

  private PossibleTypes withClues(PossibleTypes known, ClassAttribute attribute) {
    PossibleTypes all = known;
    for (ClassAttribute.Slot slot : attribute.slots) {
      all = all.or(inference.types.any(slot.module(), slot.variable().clues()));
    }
    return all;
  }

  private static PossibleTypes method(
      Meaning.Functions f,
      Inferred.Instance self,
      @Nullable PythonClass definer,
      boolean bound,
      boolean certain) {
    Meaning.Access access = bound ? Meaning.Access.INSTANCE : Meaning.Access.CLASS;
    return PossibleTypes.of(
        new Inferred.Defined(
            new Meaning.Functions(f.module(), f.definitions(), access, certain && f.certain()),
            self,
            definer));
  }

  private PossibleTypes values(ClassAttribute.Slot slot, Inferred.Instance self, boolean bound) {
    PossibleTypes known = PossibleTypes.NOTHING;
    for (Value assigned : slot.classValues()) {
      PossibleTypes one = throughDescriptors(inference.types.way(slot.module(), assigned));
      // Whether any other function gets bound depends on what it was wrapped in.
      known =
          known.or(
              isStatic(slot.module(), assigned)
                  ? one
                  : one.withEach(
                      type ->
                          type instanceof Inferred.Defined f
                              ? method(f.functions(), self, slot.type(), bound, false)
                              : null));
    }
    if (slot.field() != ClassFacts.Field.NONE) {
      known = known.or(PossibleTypes.UNKNOWN);
    }
    for (Value stored : slot.variable().stored()) {
      known =
          known.or(
              stored instanceof Value.OfParameter parameter
                  ? inference.types.parameter(
                      slot.module(),
                      parameter,
                      Inheritance.arguments(self.type(), self.arguments(), slot.type()))
                  : inference.types.way(slot.module(), stored));
    }
    return known;
  }

  private static boolean isStatic(PythonModule module, Value assigned) {
    return assigned instanceof Value.Result result
        && module.facts().calls().get(result.call()).staticValue() != null;
  }

  private PossibleTypes throughDescriptors(PossibleTypes known) {
    return known.withEach(
        type -> type instanceof Inferred.Instance descriptor ? call(descriptor, "__get__") : null);
  }
}
