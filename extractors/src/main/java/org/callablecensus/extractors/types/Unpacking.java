package org.callablecensus.extractors.types;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.signatures.Parameter;
import org.callablecensus.extractors.signatures.Type;
import org.jspecify.annotations.Nullable;

/** Reads {@code *Ts}, {@code Unpack[Ts]} and {@code Unpack[SomeTypedDict]}. */
final class Unpacking {
  /** Where an unpacked name cannot be followed, these parts of it mark a TypedDict. */
  private static final List<String> DICT_WORDS =
      List.of("Dict", "Kw", "KW", "Keyword", "Options", "TD");

  private Unpacking() {}

  /** What a term unpacks; null if it unpacks nothing. */
  static @Nullable Term operand(PythonModule module, @Nullable Term term) {
    Term plain = term == null ? null : term.plain();
    if (plain instanceof Term.Starred starred) {
      return starred.value();
    }
    return plain instanceof Term.Apply apply && module.meaning(apply.base()).is("Unpack")
        ? apply.items().get(0)
        : null;
  }

  static boolean isTypedDict(PythonModule module, Term operand) {
    Meaning meaning = module.meaningOfHead(operand);
    if (meaning instanceof Meaning.External external) {
      return DICT_WORDS.stream().anyMatch(external.last()::contains);
    }
    return meaning instanceof Meaning.OfClass || meaning instanceof Meaning.Made;
  }

  /** The annotation of a **kwargs. */
  static Type kwargsType(PythonModule module, @Nullable Term annotation) {
    Term operand = operand(module, annotation);
    return operand == null ? Types.of(module, annotation) : keywords(module, operand);
  }

  static Type keywords(PythonModule module, Term dict) {
    List<Parameter> fields =
        module.meaningOfHead(dict) instanceof Meaning.OfClass of ? fields(of.type()) : null;
    return new Type.Keywords(Types.of(module, dict), fields);
  }

  private static @Nullable List<Parameter> fields(PythonClass dict) {
    Map<String, Parameter> fields = new LinkedHashMap<>();
    for (Meaning ancestor : dict.lineage()) {
      if (ancestor instanceof Meaning.OfClass of) {
        if (!addFields(of.type(), fields)) {
          return null;
        }
      } else if (!ancestor.is("TypedDict")) {
        return null;
      }
    }
    return List.copyOf(fields.values());
  }

  /** False if the class takes other keys as well. */
  private static boolean addFields(PythonClass dict, Map<String, Parameter> fields) {
    boolean total = true;
    for (Term.Arg keyword : dict.facts().keywords()) {
      if ("extra_items".equals(keyword.keyword())) {
        return false;
      } else if ("total".equals(keyword.keyword()) && keyword.value() instanceof Term.Ref value) {
        total = !value.text().equals("False");
      }
    }
    for (int index : dict.facts().fields()) {
      Variable field = dict.module().facts().variables().get(index);
      boolean required = isRequired(dict.module(), field.annotations().get(0).type(), total);
      fields.putIfAbsent(
          field.name(),
          new Parameter(Parameter.Kind.KEYWORD_ONLY, field.name(), !required, Type.ANY));
    }
    return true;
  }

  private static boolean isRequired(PythonModule module, Term type, boolean total) {
    Meaning meaning = module.meaningOfHead(type);
    if ((meaning.is("ReadOnly") || meaning.is("Annotated"))
        && type.plain() instanceof Term.Apply apply) {
      return isRequired(module, apply.items().get(0), total);
    }
    return meaning.is("Required") || (total && !meaning.is("NotRequired"));
  }
}
