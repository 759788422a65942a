package org.callablecensus.extractors.types;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.Form;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Parameter;
import org.callablecensus.extractors.signatures.Signature;
import org.callablecensus.extractors.signatures.Type;
import org.jspecify.annotations.Nullable;

/** One Callable as it is written: its form, and its signature unless that form is invalid. */
public final class CallableForm {
  private final PythonModule module;
  private final Term term;
  private final Form form;

  /** Built only on demand, since most callers need just the form. */
  private final List<Supplier<Parameter>> parameters = new ArrayList<>();

  /** The term must name Callable, with or without a subscript. */
  public CallableForm(PythonModule module, Term term) {
    this.module = module;
    this.term = term;
    if (term instanceof Term.Apply) {
      form = items().size() == 2 ? readParameters(items().get(0).plain()) : Form.INVALID;
    } else {
      parameters.add(() -> Parameter.ANYTHING);
      form = Form.BARE;
    }
  }

  public Form form() {
    return form;
  }

  public String text() {
    return term instanceof Term.Apply apply ? apply.text() : requireNonNull(term.head()).text();
  }

  public @Nullable Integer arity() {
    return form == Form.POSITIONAL ? parameters.size() : null;
  }

  public boolean isAsync() {
    return items().size() == 2 && Types.isAwaitable(module, items().get(1));
  }

  public CallableType type() {
    List<Parameter> built = new ArrayList<>(parameters.size());
    parameters.forEach(parameter -> built.add(parameter.get()));
    Type returns = form == Form.BARE ? Type.ANY : Types.of(module, items().get(1));
    Signature signature = new Signature(built, returns, false);
    return new CallableType(List.of(signature), List.of(), form == Form.BARE);
  }

  private List<Term> items() {
    List<Term> items = term instanceof Term.Apply apply ? apply.items() : List.of();
    return items.size() == 1 && items.get(0) instanceof Term.Tuple tuple ? tuple.items() : items;
  }

  private Form readParameters(Term first) {
    if (first instanceof Term.ListOf list) {
      return readList(list.items());
    } else if (first instanceof Term.Dots) {
      parameters.add(() -> Parameter.ANYTHING);
      return Form.ELLIPSIS;
    } else if (first instanceof Term.Ref ref && mayBeParamSpec(module.meaning(ref))) {
      parameters.add(() -> Parameter.unnamed(Parameter.Kind.PARAM_SPEC, new Type.Atom(ref.text())));
      return Form.PARAMSPEC;
    } else if (first instanceof Term.Apply apply
        && module.meaning(apply.base()).is("Concatenate")) {
      return readConcatenation(apply.items());
    }
    return Form.INVALID;
  }

  private Form readConcatenation(List<Term> items) {
    Form head = readList(items.subList(0, items.size() - 1));
    if (head != Form.POSITIONAL && head != Form.VARIADIC) {
      return Form.INVALID;
    }
    return switch (readParameters(items.get(items.size() - 1).plain())) {
      case PARAMSPEC, CONCATENATE -> Form.CONCATENATE;
      case ELLIPSIS, OPEN_TAIL -> parameters.size() == 1 ? Form.ELLIPSIS : Form.OPEN_TAIL;
      default -> Form.INVALID;
    };
  }

  private Form readList(List<Term> items) {
    Form most = Form.POSITIONAL;
    for (Term item : items) {
      Form needed = readItem(item);
      most = needed.compareTo(most) > 0 ? needed : most;
    }
    return most;
  }

  private Form readItem(Term item) {
    Term plain = item.plain();
    Meaning meaning = module.meaningOfHead(plain);
    Term unpacked = Unpacking.operand(module, plain);
    if (plain instanceof Term.Dots || isParamSpec(meaning) || meaning.is("Concatenate")) {
      return Form.INVALID;
    } else if (plain instanceof Term.Call call && ArgumentConstructors.isOne(module, call)) {
      parameters.add(() -> ArgumentConstructors.parameter(module, call));
      return Form.EXTENDED;
    } else if (unpacked != null && Unpacking.isTypedDict(module, unpacked)) {
      parameters.add(
          () ->
              Parameter.unnamed(Parameter.Kind.VAR_KEYWORD, Unpacking.keywords(module, unpacked)));
      return Form.EXTENDED;
    } else if (unpacked != null) {
      parameters.add(() -> Parameter.unnamed(Parameter.Kind.VARIADIC, Types.of(module, unpacked)));
      return Form.VARIADIC;
    }
    parameters.add(() -> Parameter.unnamed(Parameter.Kind.POSITIONAL_ONLY, Types.of(module, item)));
    return Form.POSITIONAL;
  }

  private static boolean isParamSpec(Meaning meaning) {
    return meaning instanceof Meaning.TypeVariable variable && variable.stars() == 2;
  }

  static boolean mayBeParamSpec(Meaning meaning) {
    return isParamSpec(meaning)
        || meaning instanceof Meaning.External
        || meaning == Meaning.None.UNKNOWN
        || meaning == Meaning.None.ABSENT;
  }
}
