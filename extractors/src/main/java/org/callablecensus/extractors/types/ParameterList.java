package org.callablecensus.extractors.types;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.Form;
import org.callablecensus.extractors.signatures.Parameter;
import org.callablecensus.extractors.signatures.Type;

/** The first item of a Callable, with its type arguments filled in: its form and its parameters. */
final class ParameterList {
  /** Ends a cycle of aliases and type arguments. */
  private static final int MAX_FILLED = 100;

  /** Built only on demand, since most callers need just the form. */
  private final List<Supplier<Parameter>> parameters = new ArrayList<>();

  private int filled;
  final Form form;

  ParameterList(WrittenType written) {
    form = read(written);
  }

  int size() {
    return parameters.size();
  }

  List<Parameter> parameters() {
    return parameters.stream().map(Supplier::get).toList();
  }

  private Form read(WrittenType written) {
    PythonModule module = written.module();
    Term first = written.term().plain();
    Meaning meaning = module.meaningOfHead(first);
    WrittenType argument = written.arguments().written(meaning);
    Term unpacked = Unpacking.operand(module, first);
    if (argument != null && filled++ < MAX_FILLED) {
      return read(argument);
    } else if (first instanceof Term.ListOf list) {
      return readList(written, list.items());
    } else if (first instanceof Term.Dots) {
      parameters.add(() -> Parameter.ANYTHING);
      return Form.ELLIPSIS;
    } else if (first instanceof Term.Ref ref && mayBeParamSpec(meaning)) {
      parameters.add(() -> Parameter.unnamed(Parameter.Kind.PARAM_SPEC, new Type.Atom(ref.text())));
      return Form.PARAMSPEC;
    } else if (first instanceof Term.Apply apply && meaning.is("Concatenate")) {
      return readConcatenation(written, apply.items());
    } else if (unpacked != null && Unpacking.isTypedDict(module, unpacked)) {
      return readItem(written);
    }
    return Form.INVALID;
  }

  private Form readConcatenation(WrittenType context, List<Term> items) {
    Form head = readList(context, items.subList(0, items.size() - 1));
    if (head != Form.POSITIONAL && head != Form.VARIADIC) {
      return Form.INVALID;
    }
    int filledBefore = filled;
    Form tail = read(context.at(items.get(items.size() - 1)));
    return switch (tail) {
      case PARAMSPEC, CONCATENATE -> Form.CONCATENATE;
      case ELLIPSIS, OPEN_TAIL -> parameters.size() == 1 ? Form.ELLIPSIS : Form.OPEN_TAIL;
      // Only a ParamSpec may end the list, but a list may stand for that ParamSpec.
      default -> filled == filledBefore ? Form.INVALID : most(head, tail);
    };
  }

  private Form readList(WrittenType context, List<Term> items) {
    Form most = Form.POSITIONAL;
    for (Term item : items) {
      most = most(most, readItem(context.at(item)));
    }
    return most;
  }

  private static Form most(Form first, Form second) {
    return second.compareTo(first) > 0 ? second : first;
  }

  private Form readItem(WrittenType item) {
    PythonModule module = item.module();
    Term plain = item.term().plain();
    Meaning meaning = module.meaningOfHead(plain);
    Term unpacked = Unpacking.operand(module, plain);
    if (plain instanceof Term.Dots || isParamSpec(meaning) || meaning.is("Concatenate")) {
      return Form.INVALID;
    } else if (plain instanceof Term.Call call && ArgumentConstructors.isOne(module, call)) {
      parameters.add(() -> ArgumentConstructors.parameter(module, call));
      return Form.EXTENDED;
    } else if (unpacked != null) {
      return readUnpacked(item.at(unpacked));
    }
    parameters.add(
        () -> Parameter.unnamed(Parameter.Kind.POSITIONAL_ONLY, Types.of(module, item.term())));
    return Form.POSITIONAL;
  }

  private Form readUnpacked(WrittenType operand) {
    PythonModule module = operand.module();
    Term term = operand.term();
    WrittenType items = operand.arguments().written(module.meaningOfHead(term));
    items = items != null ? items : Unpacking.fixedTuple(operand);
    if (items != null && items.term() instanceof Term.ListOf list && filled++ < MAX_FILLED) {
      return readList(items, list.items());
    } else if (Unpacking.isTypedDict(module, term)) {
      parameters.add(
          () -> Parameter.unnamed(Parameter.Kind.VAR_KEYWORD, Unpacking.keywords(module, term)));
      return Form.EXTENDED;
    }
    parameters.add(() -> Parameter.unnamed(Parameter.Kind.VARIADIC, Types.of(module, term)));
    return Form.VARIADIC;
  }

  private static boolean isParamSpec(Meaning meaning) {
    return meaning instanceof Meaning.TypeVariable variable && variable.stars() == 2;
  }

  static boolean mayBeParamSpec(Meaning meaning) {
    return isParamSpec(meaning)
        || meaning instanceof Meaning.External
        || meaning instanceof Meaning.OfVariable
        || meaning instanceof Meaning.None;
  }
}
