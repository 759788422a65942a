package org.callablecensus.extractors.types;

import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.names.Vocabulary;
import org.callablecensus.extractors.signatures.Parameter;
import org.jspecify.annotations.Nullable;

/** Reads mypy's {@code Arg(int, "x")} and its kin, and the drafts' {@code Arg("x", int)}. */
public final class ArgumentConstructors {
  private ArgumentConstructors() {}

  public static boolean isOne(PythonModule module, Term.Call call) {
    return module.meaning(call.callee()) instanceof Meaning.Special special
        && Vocabulary.isArgumentConstructor(special.name());
  }

  /** The argument that is the parameter's type, if there is one. */
  public static @Nullable Term type(Term.Call call) {
    Term type = call.argument(isNameFirst(call) ? 1 : 0, "type");
    return type != null ? type : call.argument(-1, "typ");
  }

  static Parameter parameter(PythonModule module, Term.Call call) {
    String constructor = ((Meaning.Special) module.meaning(call.callee())).name();
    Term given = call.argument(isNameFirst(call) ? 0 : 1, "name");
    String name = given instanceof Term.Quoted quoted ? quoted.value() : null;
    Parameter.Kind kind =
        switch (constructor) {
          case "VarArg", "StarArg" -> Parameter.Kind.VAR_POSITIONAL;
          case "KwArg" -> Parameter.Kind.VAR_KEYWORD;
          case "NamedArg", "DefaultNamedArg" -> Parameter.Kind.KEYWORD_ONLY;
          default ->
              name == null || Naming.isPrivate(name)
                  ? Parameter.Kind.POSITIONAL_ONLY
                  : Parameter.Kind.STANDARD;
        };
    boolean optional = constructor.startsWith("Default") || constructor.startsWith("Opt");
    return new Parameter(
        kind,
        name == null && kind == Parameter.Kind.KEYWORD_ONLY ? "_" : name,
        optional,
        kind == Parameter.Kind.VAR_KEYWORD
            ? Unpacking.kwargsType(module, type(call))
            : Types.of(module, type(call)));
  }

  private static boolean isNameFirst(Term.Call call) {
    Term first = call.argument(0, "");
    Term second = call.argument(1, "type");
    return first != null && isName(first) && second != null && !isName(second);
  }

  private static boolean isName(Term term) {
    return term instanceof Term.Quoted
        || (term instanceof Term.Ref ref && ref.text().equals("None"));
  }
}
