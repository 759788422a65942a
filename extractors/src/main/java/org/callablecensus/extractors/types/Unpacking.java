package org.callablecensus.extractors.types;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.names.Ancestor;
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

  /** The items of a tuple of fixed length, as a list; null for any other type. */
  static @Nullable WrittenType fixedTuple(WrittenType type) {
    Meaning meaning = type.module().meaningOfHead(type.term());
    WrittenType tuple = meaning instanceof Meaning.Alias alias ? type.expand(alias) : type;
    Meaning head = tuple.module().meaningOfHead(tuple.term());
    List<Term> items = tuple.items();
    if (items.isEmpty() || !(head.is("Tuple") || head.equals(new Meaning.Builtin("tuple")))) {
      return null;
    }
    for (Term item : items) {
      Term inner = operand(tuple.module(), item);
      if (item instanceof Term.Dots
          || (inner != null
              && !(inner instanceof Term.Apply
                  && tuple.module().meaningOfHead(inner).equals(head)
                  && fixedTuple(tuple.at(inner)) != null))) {
        return null;
      }
    }
    return tuple.at(
        new Term.ListOf(items.get(0) instanceof Term.Tuple empty ? empty.items() : items));
  }

  static Type keywords(PythonModule module, Term dict) {
    Meaning meaning = module.meaningOfHead(dict);
    Map<String, Parameter> fields = new LinkedHashMap<>();
    List<Term.Arg> options = new ArrayList<>();
    boolean known =
        meaning instanceof Meaning.OfClass of
            ? addKeys(of.type(), fields, options)
            : meaning instanceof Meaning.Made made
                && made.term() instanceof Term.Call call
                && addKeys(made.module(), call, fields, options);
    boolean closed = says(options, "closed", "True") || says(options, "extra_items", "Never");
    boolean extraItems = options.stream().anyMatch(one -> "extra_items".equals(one.keyword()));
    return new Type.Keywords(
        Types.of(module, dict),
        known ? new ArrayList<>(fields.values()) : null,
        closed,
        extraItems);
  }

  /** False if a base cannot be read. */
  private static boolean addKeys(
      PythonClass dict, Map<String, Parameter> fields, List<Term.Arg> options) {
    for (Ancestor ancestor : dict.lineage()) {
      if (ancestor instanceof PythonClass type) {
        options.addAll(type.facts().keywords());
        for (Variable field : type.declaredFields()) {
          addKey(
              type.module(),
              field.name(),
              field.annotations().get(0).type(),
              type.facts().keywords(),
              fields);
        }
      } else if (!((Ancestor.Unread) ancestor).meaning.is("TypedDict")) {
        return false;
      }
    }
    return true;
  }

  /** False unless the call spells its keys out in a dictionary. */
  private static boolean addKeys(
      PythonModule module, Term.Call call, Map<String, Parameter> fields, List<Term.Arg> options) {
    options.addAll(call.args());
    if (!(call.argument(1, "fields") instanceof Term.Other keys)) {
      return false;
    }
    for (Term entry : keys.parts()) {
      if (!(entry instanceof Term.Tuple pair
          && pair.items().size() == 2
          && pair.items().get(0) instanceof Term.Quoted key)) {
        return false;
      }
      addKey(module, key.value(), pair.items().get(1), options, fields);
    }
    return !keys.parts().isEmpty();
  }

  private static void addKey(
      PythonModule module,
      String name,
      Term type,
      List<Term.Arg> options,
      Map<String, Parameter> fields) {
    boolean required = isRequired(module, type, !says(options, "total", "False"));
    fields.putIfAbsent(name, new Parameter(Parameter.Kind.KEYWORD_ONLY, name, !required, Type.ANY));
  }

  private static boolean says(List<Term.Arg> options, String keyword, String value) {
    return options.stream()
        .anyMatch(
            one ->
                keyword.equals(one.keyword())
                    && one.value() instanceof Term.Ref ref
                    && ref.last().equals(value));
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
