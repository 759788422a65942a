package org.callablecensus.extractors.infer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.callablecensus.extractors.facts.ClassFacts;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.names.Ancestor;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.ModuleCache;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;

/**
 * Reads the constructors that dataclasses, attrs, pydantic, msgspec, named tuples and any
 * dataclass_transform generate from fields.
 */
public final class Constructors {
  private static final Set<String> MODELS =
      Set.of("BaseModel", "BaseSettings", "SQLModel", "Struct");

  /** The fields of classes further up than this are not read. */
  private static final int MAX_CLASSES = 64;

  private static final ModuleCache<PythonClass, Boolean> IS_MODEL = new ModuleCache<>();

  private Constructors() {}

  /** Whether a class's fields are parameters of its constructor. */
  public static boolean takesFields(PythonClass type) {
    return type.facts().constructor() != ClassFacts.Constructor.WRITTEN || isModel(type);
  }

  /** Whether a base such as pydantic's, or a dataclass_transform, makes its constructor. */
  public static boolean isModel(PythonClass type) {
    return IS_MODEL.get(
        type.module(),
        type,
        () -> ancestors(type).anyMatch(ancestor -> makesModel(ancestor, type)));
  }

  private static boolean makesModel(Ancestor ancestor, PythonClass heir) {
    if (!(ancestor instanceof PythonClass type)) {
      return MODELS.contains(((Ancestor.Unread) ancestor).name());
    }
    PythonModule module = type.module();
    boolean inherited = type != heir;
    if (inherited && (MODELS.contains(type.facts().name()) || isTransform(type))) {
      return true;
    }
    for (Term.Arg keyword : type.facts().keywords()) {
      if (module.meaningOfHead(keyword.value()) instanceof Meaning.OfClass meta
          && (inherited || type.own("__init__") == null)
          && ancestors(meta.type())
              .anyMatch(one -> one instanceof PythonClass base && isTransform(base))) {
        return true;
      }
    }
    return type.facts().decorators().stream()
        .anyMatch(decorator -> isTransform(module.meaningOfHead(decorator)));
  }

  private static boolean isTransform(PythonClass type) {
    return type.module().versions().of(type).stream()
        .anyMatch(version -> hasTransform(version.module(), version.facts().decorators()));
  }

  private static boolean isTransform(Meaning decorator) {
    return decorator instanceof Meaning.Functions function
        && function.definitions().stream()
            .anyMatch(def -> hasTransform(function.module(), def.decorators()));
  }

  private static boolean hasTransform(PythonModule module, List<Term> decorators) {
    return decorators.stream()
        .anyMatch(
            one ->
                one instanceof Term.Ref ref
                    && (ref.last().contains("dataclass_transform")
                        || module.meaning(ref).is("dataclass_transform")));
  }

  /** The fields that are given by position, in their order. */
  public static List<String> positional(PythonClass type) {
    Map<String, Boolean> fields = new LinkedHashMap<>();
    for (PythonClass one : classesWithFields(type)) {
      for (ClassFacts.Member member : one.facts().members()) {
        if (member.field() != ClassFacts.Field.NONE) {
          fields.put(member.name(), member.field() == ClassFacts.Field.POSITIONAL);
        }
      }
    }
    fields.values().removeIf(positional -> !positional);
    return new ArrayList<>(fields.keySet());
  }

  /** The field that a keyword of the constructor fills. */
  public static String fieldFor(PythonClass type, String keyword) {
    for (PythonClass one : classesWithFields(type)) {
      for (ClassFacts.Member member : one.facts().members()) {
        boolean hidden =
            one.facts().constructor() == ClassFacts.Constructor.FROM_PUBLIC_NAMES
                && member.field() != ClassFacts.Field.NONE;
        if ((!keyword.isEmpty() && keyword.equals(member.alias()))
            || (hidden && keyword.equals(Naming.withoutLeadingUnderscores(member.name())))) {
          return member.name();
        }
      }
    }
    return keyword;
  }

  /** The class and its ancestors that have fields, the bases first. */
  public static List<PythonClass> classesWithFields(PythonClass type) {
    Deque<PythonClass> classes = new ArrayDeque<>();
    ancestors(type)
        .forEach(
            ancestor -> {
              if (ancestor instanceof PythonClass one && takesFields(one)) {
                classes.push(one);
              }
            });
    return List.copyOf(classes);
  }

  private static Stream<Ancestor> ancestors(PythonClass type) {
    return type.lineage().stream().limit(MAX_CLASSES);
  }
}
