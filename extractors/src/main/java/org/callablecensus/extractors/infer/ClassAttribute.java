package org.callablecensus.extractors.infer;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.facts.ClassFacts;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.types.Declaration;
import org.callablecensus.extractors.types.Inheritance;
import org.callablecensus.extractors.types.TypeArguments;
import org.callablecensus.extractors.types.WrittenType;
import org.jspecify.annotations.Nullable;

/**
 * All that a class and its ancestors say about one attribute: its def, its annotations, and the
 * values that are assigned to it.
 */
public final class ClassAttribute {
  /**
   * A variable of one of the classes.
   *
   * @param hidden a nearer class's body gives the name a value, in the place of this one's
   */
  record Slot(
      PythonClass type,
      PythonModule module,
      Variable variable,
      ClassFacts.Field field,
      boolean hidden) {
    List<Value> classValues() {
      return hidden ? List.of() : variable.values();
    }

    Holder holder() {
      return new Holder.OfVariable(module, variable);
    }
  }

  /** The nearest def, class or import, and the class that has it. */
  public final @Nullable Meaning definition;

  public final @Nullable PythonClass definer;

  /** From the nearest class on, as far as the definition. */
  final List<Slot> slots;

  /** A base that cannot be read may have the name before any of these. */
  public final boolean mayBeUnread;

  private @Nullable List<Holder.OfParameter> feeders;

  ClassAttribute(
      @Nullable Meaning definition,
      @Nullable PythonClass definer,
      List<Slot> slots,
      boolean mayBeUnread) {
    this.definition = definition;
    this.definer = definer;
    this.slots = slots;
    this.mayBeUnread = mayBeUnread;
  }

  public boolean exists() {
    return definition != null || !slots.isEmpty();
  }

  /** Whether anything but its definition may be what it holds. */
  public boolean isAssigned() {
    return !slots.isEmpty();
  }

  /** The getter of a property; null if it is none. */
  Meaning.@Nullable Functions property() {
    Meaning.Functions f = null;
    if (definition instanceof Meaning.Functions own
        && Properties.isProperty(own.module(), own.definitions().get(0))) {
      f = own;
    }
    for (int i = 0; i < slots.size() && f == null; i++) {
      List<Value> values = slots.get(i).classValues();
      f =
          values.isEmpty()
              ? null
              : Properties.getter(slots.get(i).module, values.get(values.size() - 1));
    }
    return f == null
        ? null
        : new Meaning.Functions(
            f.module(), f.definitions().subList(0, 1), Meaning.Access.INSTANCE, f.certain());
  }

  /** The parameters that are stored in it, the first one first. */
  public List<Holder.OfParameter> feeders() {
    if (feeders == null) {
      feeders = new ArrayList<>();
      for (Slot slot : slots) {
        Holder.OfParameter taker = InitVars.parameterFor(slot.module, slot.variable);
        feeders.addAll(
            taker != null ? List.of(taker) : StoredParameters.of(slot.module, slot.variable));
      }
    }
    return feeders;
  }

  /** The nearest variable that has an annotation; null if none has. */
  @Nullable Slot declared() {
    for (Slot slot : slots) {
      if (!slot.variable.annotations().isEmpty()) {
        return slot;
      }
    }
    return null;
  }

  /** The annotations of that variable, for an instance of a class with some type arguments. */
  List<WrittenType> annotations(TypeArguments arguments, PythonClass heir) {
    Slot slot = declared();
    return slot == null
        ? List.of()
        : Holder.annotations(
            slot.module.versions().of(slot.variable),
            Inheritance.arguments(heir, arguments, slot.type));
  }

  /**
   * What owns its calls, if a stored parameter, its annotation or its being a field decides that.
   */
  @Nullable Holder evidentHolder(TypeArguments arguments, PythonClass heir) {
    if (slots.isEmpty()) {
      return null;
    } else if (!feeders().isEmpty()) {
      return feeders().get(0);
    }
    Slot declared = declared();
    if (declared != null && Declaration.of(annotations(arguments, heir)).isCallable()) {
      return declared.holder();
    }
    for (Slot slot : slots) {
      if (slot.field != ClassFacts.Field.NONE
          && slot.field != ClassFacts.Field.NOT_TAKEN
          && Constructors.takesFields(slot.type)) {
        return slot.holder();
      }
    }
    return null;
  }
}
