package org.callablecensus.extractors.classify;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.callablecensus.extractors.facts.ClassFacts;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Facts;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.TypeCandidate;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.names.Vocabulary;
import org.callablecensus.extractors.proposals.Proposals;
import org.callablecensus.extractors.proposals.SpelledType;
import org.callablecensus.extractors.rows.CallableRow;
import org.callablecensus.extractors.rows.Context;
import org.callablecensus.extractors.rows.Form;
import org.callablecensus.extractors.rows.Row;
import org.callablecensus.extractors.rows.Subject;
import org.callablecensus.extractors.rows.TypeFormRow;
import org.callablecensus.extractors.rows.WrittenAs;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.types.ArgumentConstructors;
import org.callablecensus.extractors.types.CallableForm;
import org.jspecify.annotations.Nullable;

/** Finds every Callable that a file writes as a type, and counts the other type forms. */
public final class TypeScanner {
  /** The context in which a part of a type is written. */
  private record Where(Context context, WrittenAs writtenAs, int depth, boolean inUnion) {
    Where in(Context inner) {
      return new Where(inner, writtenAs, depth, false);
    }

    Where as(WrittenAs inner) {
      return new Where(context, inner, depth, inUnion);
    }

    Where amongItems(boolean ofUnion) {
      return new Where(context, writtenAs, depth, ofUnion);
    }

    Where inCallable() {
      return new Where(context, writtenAs, depth + 1, false);
    }
  }

  private final PythonModule module;
  private final Spellings spellings;
  private final Consumer<Row> rows;
  private final Map<String, Integer> forms = new TreeMap<>();

  /** The def whose header is being read. */
  private @Nullable Definition header;

  /** An annotation is being read, and has had no Callable yet. */
  private boolean awaitsFirst;

  private TypeScanner(PythonModule module, Spellings spellings, Consumer<Row> rows) {
    this.module = module;
    this.spellings = spellings;
    this.rows = rows;
  }

  public static void scan(PythonModule module, Spellings spellings, Consumer<Row> rows) {
    TypeScanner scanner = new TypeScanner(module, spellings, rows);
    scanner.scan(module.facts());
    scanner.forms.forEach((name, uses) -> rows.accept(new TypeFormRow(module.path(), name, uses)));
  }

  private void scan(Facts facts) {
    for (TypeCandidate written : facts.candidates()) {
      Term term = written.term();
      header = written.header() < 0 ? null : facts.definitions().get(written.header());
      if (written.isAnnotation()) {
        annotation(term, written.context());
      } else if (written.certain() || TypeOrValue.looksLikeType(module, term)) {
        type(term, top(written.context()));
      } else {
        value(term, top(Context.EXPRESSION));
      }
    }
    header = null;
    for (ClassFacts type : facts.classes()) {
      type.bases().forEach(base -> type(base, top(Context.BASE)));
      type.keywords().forEach(keyword -> value(keyword.value(), top(Context.EXPRESSION)));
    }
    for (Variable variable : facts.declaredVariables()) {
      variable.annotations().forEach(one -> annotation(one.type(), Context.VARIABLE));
    }
    for (Definition definition : facts.annotatedOrCallingDefinitions()) {
      header = definition;
      for (Definition.Formal formal : definition.formals()) {
        annotation(formal.annotation(), Context.PARAMETER);
      }
      annotation(definition.returns(), Context.RETURN);
    }
  }

  private void annotation(@Nullable Term term, Context context) {
    awaitsFirst = true;
    type(term, top(context));
    awaitsFirst = false;
  }

  private static Where top(Context context) {
    return new Where(context, WrittenAs.CODE, 0, false);
  }

  private void type(@Nullable Term term, Where where) {
    if (term instanceof Term.Ref || term instanceof Term.Apply) {
      named(term, where);
    } else if (term instanceof Term.Comment comment) {
      type(comment.type(), where.as(WrittenAs.COMMENT));
    } else if (term instanceof Term.Quoted quoted) {
      WrittenAs writtenAs = where.writtenAs == WrittenAs.CODE ? WrittenAs.STRING : where.writtenAs;
      type(quoted.type(), where.as(writtenAs));
    } else if (term instanceof Term.Call call) {
      call(call, where);
    } else if (term != null) {
      if (term instanceof Term.Union union) {
        forms.merge("|", union.members().size() - 1, Integer::sum);
      }
      types(term.children(), where.amongItems(term instanceof Term.Union));
    }
  }

  private void types(List<Term> terms, Where where) {
    for (Term term : terms) {
      type(term, where);
    }
  }

  private void named(Term term, Where where) {
    Meaning meaning = module.meaningOfHead(term);
    if (meaning instanceof Meaning.Special form && !Vocabulary.isArgumentConstructor(form.name())) {
      forms.merge(form.name(), 1, Integer::sum);
    } else if (meaning instanceof Meaning.Builtin form
        && Vocabulary.isBuiltinGeneric(form.name())) {
      forms.merge(form.name(), 1, Integer::sum);
    }
    List<Term> items = term.children();
    if (meaning.is("Callable")) {
      emit(term, where);
      types(items, where.inCallable());
    } else if (meaning.is("Annotated")) {
      types(items.subList(0, Math.min(1, items.size())), where.amongItems(false));
    } else if (!meaning.is("Literal")) {
      types(items, where.amongItems(meaning.is("Union") || meaning.is("Optional")));
    }
  }

  /** In a value, only a subscripted generic or a call of typing's holds types. */
  private void value(Term term, Where where) {
    if (term instanceof Term.Apply && TypeOrValue.looksLikeType(module, term)) {
      type(term, where);
    } else if (term instanceof Term.Call call) {
      call(call, where);
    } else {
      term.children().forEach(child -> value(child, where));
    }
  }

  private void call(Term.Call call, Where where) {
    if (ArgumentConstructors.isOne(module, call)) {
      type(ArgumentConstructors.type(call), where.amongItems(false));
      return;
    }
    switch (module.meaning(call.callee()) instanceof Meaning.Special form ? form.name() : "") {
      case "cast" -> type(call.argument(0, "typ"), where.in(Context.CAST));
      case "TypeAliasType" -> type(call.argument(1, "value"), where.in(Context.ALIAS));
      case "NewType" -> type(call.argument(1, "tp"), where.in(Context.EXPRESSION));
      case "TypeVar", "ParamSpec", "TypeVarTuple" ->
          afterName(call).forEach(arg -> type(arg.value(), where.in(Context.BOUND)));
      case "NamedTuple", "TypedDict" ->
          afterName(call).forEach(arg -> fields(arg, where.in(Context.VARIABLE)));
      default -> call.args().forEach(arg -> value(arg.value(), where.in(Context.EXPRESSION)));
    }
  }

  private static List<Term.Arg> afterName(Term.Call call) {
    return call.args().subList(Math.min(1, call.args().size()), call.args().size());
  }

  /** A keyword is one field, and a list or dictionary pairs names with types. */
  private void fields(Term.Arg arg, Where where) {
    if (arg.keyword() != null && !arg.keyword().equals("fields")) {
      type(arg.value(), where);
      return;
    } else if (arg.value() instanceof Term.Call dict) {
      dict.args().forEach(field -> fields(field, where));
    }
    for (Term pair : arg.value().children()) {
      if (pair.children().size() == 2) {
        type(pair.children().get(1), where);
      }
    }
  }

  private void emit(Term term, Where where) {
    CallableForm callable = new CallableForm(module, term);
    CallableType type = callable.form() == Form.INVALID ? null : callable.type();
    SpelledType outermost = type == null || where.depth > 0 ? null : SpelledType.of(type);
    String arrow =
        outermost != null
            ? outermost.in(Proposals.SHORTHAND).text()
            : type == null ? null : Proposals.SHORTHAND.spell(type);
    RowPlace at = RowPlace.of(module, requireNonNull(term.head()).place());
    rows.accept(
        new CallableRow(
            at.path(),
            at.line(),
            at.col(),
            where.context,
            where.writtenAs,
            where.depth,
            callable.text(),
            callable.form(),
            callable.form().category(),
            callable.arity(),
            callable.isAsync(),
            arrow,
            at.cell(),
            header == null ? null : header.qualifiedName(),
            where.inUnion,
            header == null ? null : RowPlace.of(module, header.place()).line(),
            awaitsFirst));
    awaitsFirst = false;
    if (outermost != null) {
      spellings.emit(at, Subject.CALLABLE, outermost, rows);
    }
  }
}
