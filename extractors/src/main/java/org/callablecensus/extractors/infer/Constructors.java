package org.callablecensus.extractors.infer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.callablecensus.extractors.facts.ClassFacts;
import org.callablecensus.extractors.names.Ancestor;
import org.callablecensus.extractors.names.Lineage;
import org.callablecensus.extractors.names.PythonClass;

/** The constructors that dataclasses, attrs, pydantic and named tuples make from fields. */
public final class Constructors {
  private static final Set<String> MODELS = Set.of("BaseModel", "BaseSettings", "Struct");

  /** The fields of classes further up than this are not read. */
  private static final int MAX_CLASSES = 64;

  private Constructors() {}

  /** Whether a class's fields are parameters of its constructor. */
  public static boolean takesFields(PythonClass type) {
    return type.facts().constructor() != ClassFacts.Constructor.WRITTEN || isModel(type);
  }

  /** Whether it has a base such as pydantic's, which takes each field by keyword. */
  public static boolean isModel(PythonClass type) {
    Lineage<Ancestor> at = type.lineage().rest();
    for (int i = 0; at != null && i < MAX_CLASSES; at = at.rest(), i++) {
      String name =
          at.first() instanceof Ancestor.Unread base
              ? new Inferred.Name(base.meaning).word()
              : ((PythonClass) at.first()).facts().name();
      if (MODELS.contains(name)) {
        return true;
      }
    }
    return false;
  }

  /** The fields that are given by position, in their order: those of the bases first. */
  public static List<String> positional(PythonClass type) {
    Deque<PythonClass> classes = new ArrayDeque<>();
    Lineage<Ancestor> at = type.lineage().find(Ancestor.FIELDS);
    for (; at != null && classes.size() < MAX_CLASSES; at = at.findNext(Ancestor.FIELDS)) {
      classes.push((PythonClass) at.first());
    }
    Map<String, Boolean> fields = new LinkedHashMap<>();
    for (PythonClass one : classes) {
      for (ClassFacts.Member member : one.facts().members()) {
        if (member.field() != ClassFacts.Field.NONE) {
          fields.put(member.name(), member.field() == ClassFacts.Field.POSITIONAL);
        }
      }
    }
    fields.values().removeIf(positional -> !positional);
    return new ArrayList<>(fields.keySet());
  }
}
