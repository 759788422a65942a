package org.callablecensus.extractors.infer;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonModule;
import org.jspecify.annotations.Nullable;

/**
 * An argument that is a literal, such as {@code "mm"}, {@code 3}, {@code True}, {@code None} or
 * {@code Unit.MM}.
 *
 * @param type the name of its builtin class, "None", or "Enum" for a member of an enumeration
 * @param value its text without quotes, or the name of the member
 */
record LiteralArgument(String type, String value) {
  private static final int MAX_BYTES = 200;

  /** Ends a cycle of aliases, and bounds the work on unions of unions. */
  private static final int MAX_ALIASES = 4;

  /** A string with an escape or a space is not compared, since its source may not be its value. */
  private static final Pattern STRING = Pattern.compile("([bB]?)(['\"])([^'\"\\\\\\s]*)\\2");

  private static final Pattern INTEGER = Pattern.compile("-?(0|[1-9]\\d*)");

  /** The types that take no literals, or only the literals of their own class. */
  private static final Set<String> STRICT =
      Naming.words("Callable None Type bool bytes dict list set str tuple type");

  /** Null if the argument is no literal. */
  static @Nullable LiteralArgument of(ResultTypes.Site site, Call.Argument argument) {
    if (argument.value() == Value.Plain.NONE) {
      return new LiteralArgument("None", "None");
    } else if (argument.value() instanceof Value.Attribute member) {
      return isEnum(StoredParameters.dotted(site.module(), member.object()))
          ? new LiteralArgument("Enum", member.name())
          : null;
    }
    return argument.value() == Value.Plain.DATA
            && site.call().text() >= 0
            && argument.length() <= MAX_BYTES
        ? parse(
            site.module()
                .facts()
                .excerpts()
                .text(site.call(), argument.offset(), argument.length()))
        : null;
  }

  private static boolean isEnum(Meaning meaning) {
    return meaning instanceof Meaning.OfClass of && MemberTypes.isEnum(of.type());
  }

  private static @Nullable LiteralArgument parse(String text) {
    Matcher string = STRING.matcher(text);
    if (string.matches()) {
      return new LiteralArgument(string.group(1).isEmpty() ? "str" : "bytes", string.group(3));
    }
    return switch (text) {
      case "True", "False" -> new LiteralArgument("bool", text);
      case "None" -> new LiteralArgument("None", text);
      default -> INTEGER.matcher(text).matches() ? new LiteralArgument("int", text) : null;
    };
  }

  /** False only if a parameter with this annotation surely does not take it. */
  boolean fits(PythonModule module, @Nullable Term annotation) {
    return annotation == null || fits(module, annotation.plain(), MAX_ALIASES);
  }

  private boolean fits(PythonModule module, Term annotation, int aliases) {
    Meaning head = module.meaningOfHead(annotation);
    List<Term> items = annotation.children();
    if (head instanceof Meaning.Alias alias) {
      return aliases == 0 || fits(alias.module(), alias.term().plain(), aliases - 1);
    } else if (head.is("Literal")) {
      return items.stream().anyMatch(item -> mayEqual(module, item));
    } else if (annotation instanceof Term.Union || head.is("Union") || head.is("Optional")) {
      return (head.is("Optional") && type.equals("None"))
          || items.stream().anyMatch(item -> fits(module, item.plain(), aliases));
    } else if (type.equals("Enum")) {
      return !head.word().equals("None"); // An enumeration may extend any class, such as str.
    } else if (head instanceof Meaning.External) {
      return true;
    }
    boolean whole = type.equals("int") || type.equals("bool");
    return switch (head.word()) {
      case "int", "float", "complex" -> whole;
      default -> !STRICT.contains(head.word()) || head.word().equals(type);
    };
  }

  private boolean mayEqual(PythonModule module, Term item) {
    LiteralArgument other = null;
    if (item instanceof Term.Quoted string) {
      other = parse(string.text());
    } else if (item instanceof Term.Other number) {
      other = parse(number.text());
    } else if (item instanceof Term.Ref name) {
      Term.Ref owner =
          new Term.Ref(
              name.symbol(),
              name.names().subList(0, Math.max(1, name.names().size() - 1)),
              name.place());
      other =
          isEnum(module.meaning(owner))
              ? new LiteralArgument("Enum", name.last())
              : parse(name.text());
    }
    return other == null || other.equals(this);
  }
}
