package org.callablecensus.extractors.infer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.rows.Via;
import org.callablecensus.extractors.types.Declaration;
import org.callablecensus.extractors.types.TypeArguments;
import org.callablecensus.extractors.types.WrittenType;
import org.jspecify.annotations.Nullable;

/**
 * Guesses which callback an attribute is from its name alone, where the object's class cannot be
 * worked out. Most attributes hold data, and libraries have methods of every name, so a guess also
 * needs a second clue. Such calls have {@code by_name}.
 */
final class AttributeGuesses {
  /**
   * A class whose attribute of some name is a callback.
   *
   * @param declared it is declared callable
   * @param likely its own file calls it on self, or its name says that it is callable
   */
  record Candidate(ClassKey type, boolean declared, boolean likely) {
    String path() {
      return type.entry().path();
    }
  }

  private final Inference inference;

  AttributeGuesses(Inference inference) {
    this.inference = inference;
  }

  /**
   * Null unless some class has a callback of this name that the object could have, and none a
   * method.
   */
  @Nullable Origin callback(PythonModule module, Value.Attribute value, PossibleTypes objects) {
    String name = value.name();
    if (inference.index.attributes(name).isEmpty()
        || ContainerKind.METHODS.contains(name)
        || name.endsWith("__")) {
      return null;
    }
    List<Candidate> all =
        inference.index.callbacks(name, this::candidates).stream()
            .filter(one -> couldBe(one, name, module, objects))
            .toList();
    if (all.isEmpty()) {
      return null;
    }
    List<Candidate> near =
        all.size() == 1
            ? all
            : all.stream().filter(one -> one.path().equals(module.path())).toList();
    // Calls that could be of several callbacks are evidence of none of them.
    return (near.size() == 1
            ? origin(near.get(0), module, value)
            : new Origin(
                value.own() ? Via.VARIABLE : Via.MEMBER,
                new Holder.Undeclared(name, null),
                "",
                module,
                value))
        .byName(true);
  }

  private Origin origin(Candidate candidate, PythonModule module, Value.Attribute value) {
    PythonClass type = candidate.type.load(inference.modules);
    ClassAttribute attribute = inference.attribute(type, value.name());
    Holder holder = requireNonNull(attribute.evidentHolder(TypeArguments.NONE, type));
    return AttributeOrigins.origin(holder, attribute, module, value);
  }

  private boolean couldBe(
      Candidate candidate, String name, PythonModule module, PossibleTypes objects) {
    boolean unknown =
        objects.types().isEmpty()
            || objects.has(Inferred.Opaque.UNKNOWN)
            || objects.has(Inferred.Opaque.SELF);
    // Where the object may be a library's, the name is more likely that of one of its methods.
    boolean foreign =
        objects.has(Inferred.Opaque.OUTSIDE)
            || objects.types().stream().anyMatch(one -> one instanceof Inferred.Container);
    if (unknown
        && (candidate.declared
            || candidate.likely
            || (!foreign && folder(module.path()).equals(folder(candidate.path()))))) {
      return true;
    }
    for (Inferred object : objects.types()) {
      // An object of a class that lacks the attribute is of a subclass, or the class is a mixin.
      // But a base from a library, such as TestCase, more likely has a method of that name.
      Inferred.Instance known = MemberTypes.instanceFor(object);
      if (known != null
          && ((candidate.declared
                  && !foreign
                  && !inference.attribute(known.type(), name).mayBeUnread)
              || candidate.type.descendsFrom(ClassKey.entryOf(known.type()), inference.modules))) {
        return true;
      }
    }
    return candidate.declared && objects.has(Inferred.Opaque.OUTSIDE);
  }

  private static String folder(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  private List<Candidate> candidates(String name) {
    List<Candidate> found = new ArrayList<>();
    List<Holder> holders = new ArrayList<>();
    for (PythonClass type : owners(name)) {
      ClassAttribute attribute = inference.attribute(type, name);
      Holder holder = attribute.evidentHolder(TypeArguments.NONE, type);
      if (holder != null && holders.stream().noneMatch(other -> isSame(other, holder))) {
        List<WrittenType> annotations =
            new ArrayList<>(attribute.annotations(TypeArguments.NONE, type));
        annotations.addAll(
            holder instanceof Holder.OfParameter parameter ? parameter.annotations() : List.of());
        Declaration declaration = Declaration.of(annotations);
        boolean data =
            (declaration.declared() == Declared.OTHER
                    && !inference.annotations.readAll(annotations).has(Inferred.Opaque.UNKNOWN))
                || (holder instanceof Holder.OfParameter parameter
                    && parameter.formal().defaultValue() == Value.Plain.DATA);
        if (declaration.isCallable() || !data) {
          boolean likely = Naming.suggestsCallable(name) || isCalledOnSelf(type.module(), name);
          found.add(new Candidate(ClassKey.of(type), declaration.isCallable(), likely));
          holders.add(holder);
        }
      }
    }
    return found;
  }

  @SuppressWarnings("ReferenceEquality") // Each part of the facts is decoded once.
  private static boolean isSame(Holder a, Holder b) {
    if (a instanceof Holder.OfParameter one && b instanceof Holder.OfParameter other) {
      return one.isSame(other);
    }
    return a instanceof Holder.OfVariable one
        && b instanceof Holder.OfVariable other
        && one.variable() == other.variable();
  }

  private static boolean isCalledOnSelf(PythonModule module, String name) {
    return module.facts().callGroups().stream()
        .anyMatch(
            group ->
                group.name().equals(name)
                    && group.callee() instanceof Value.Attribute method
                    && method.own());
  }

  /** The container of this name, if just one class has an attribute of it; else null. */
  @Nullable Holder container(String name) {
    List<PythonClass> owners =
        inference.index.attributes(name).size() > 2 ? List.of() : owners(name);
    return owners.size() == 1
        ? ElementOrigins.holderOf(inference.attribute(owners.get(0), name))
        : null;
  }

  /** The classes that have an attribute of a name. A class with several versions is listed once. */
  private List<PythonClass> owners(String name) {
    Set<PythonClass> owners = new LinkedHashSet<>();
    for (NameIndex.Entry entry : inference.index.attributes(name)) {
      PythonClass type = ClassKey.load(entry, inference.modules);
      List<PythonClass> versions = type.module().versions().of(type);
      owners.add(versions.get(versions.size() - 1));
    }
    return new ArrayList<>(owners);
  }
}
