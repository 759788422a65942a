package org.callablecensus.extractors.classify;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.ClassFacts;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Excerpts;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.infer.Constructors;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Inferred;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.PassedKind;
import org.callablecensus.extractors.signatures.Fit;
import org.callablecensus.extractors.signatures.Verdict;
import org.callablecensus.extractors.types.Declaration;
import org.callablecensus.extractors.types.Definitions;
import org.jspecify.annotations.Nullable;

/**
 * Notes the arguments that a file gives to what may be callback parameters anywhere in the
 * repository.
 */
final class PassedArguments {
  private final PythonModule module;
  private final Inference inference;
  private final Callbacks callbacks;
  private final Targets targets;
  private final FileFindings found;

  PassedArguments(
      PythonModule module,
      Inference inference,
      Callbacks callbacks,
      Targets targets,
      FileFindings found) {
    this.module = module;
    this.inference = inference;
    this.callbacks = callbacks;
    this.targets = targets;
    this.found = found;
  }

  boolean mayTakeCallback(Value callee) {
    return firstTaker(inference.typeOf(module, callee).types()) != null;
  }

  void add(Call call) {
    List<Inferred> callees = inference.typeOf(module, call.callee()).types();
    Inferred taker = firstTaker(callees);
    Target target = taker == null ? null : Target.of(inference, taker);
    if (target != null) {
      boolean alone = callees.stream().filter(Inferred.Defined.class::isInstance).count() < 2;
      add(call, target, target.certain() && alone);
    } else if (taker instanceof Inferred.OfClass of) {
      addToFields(call, of.type());
    }
  }

  private @Nullable Inferred firstTaker(List<Inferred> callees) {
    for (Inferred callee : callees) {
      if (targets.takesCallback(callee)) {
        return callee;
      }
    }
    return null;
  }

  /**
   * How many arguments come before any *args. Of the others, only a keyword tells its parameter.
   */
  private static int beforeStar(Call call) {
    int count = 0;
    while (count < call.arguments().size() && call.arguments().get(count).stars() != 1) {
      count++;
    }
    return count;
  }

  private static boolean isPlaced(Call.Argument argument, boolean beforeStar) {
    return argument.keyword() != null || (beforeStar && argument.stars() == 0);
  }

  private void addToFields(Call call, PythonClass type) {
    List<String> positional =
        call.arguments().get(0).isPositional() ? Constructors.positional(type) : List.of();
    int beforeStar = beforeStar(call);
    for (int i = 0; i < call.arguments().size(); i++) {
      Call.Argument argument = call.arguments().get(i);
      if (isPlaced(argument, i < beforeStar)) {
        String inPlace = i < positional.size() ? positional.get(i) : "";
        addToField(call, argument, type, argument.keyword() == null ? inPlace : Constructors.fieldFor(type, argument.keyword()));
      }
    }
  }

  private void addToField(Call call, Call.Argument argument, PythonClass type, String name) {
    Callbacks.Described field = targets.field(type, name);
    if (field != null) {
      PassedValue value =
          new PassedValues(inference, callbacks, field.declaration().isCallable())
              .of(module, argument.value());
      note(call, argument, value, field.callback(), value.compatibleWith(field.declaration()));
    }
  }

  private void add(Call call, Target target, boolean certain) {
    List<Definition> fitting = null;
    int beforeStar = beforeStar(call);
    for (int i = 0; i < call.arguments().size(); i++) {
      Call.Argument argument = call.arguments().get(i);
      if (isPlaced(argument, i < beforeStar) && mayTake(target.functions(), argument, i)) {
        fitting = fitting == null ? fitting(call, target) : fitting;
        add(call, i, target.functions(), fitting, certain);
      }
    }
  }

  private boolean mayTake(Meaning.Functions functions, Call.Argument argument, int position) {
    return functions.definitions().stream()
        .anyMatch(def -> takerOf(functions, def, argument, position) >= 0);
  }

  /** The parameter that an argument goes to, if that may be a callback; else -1. */
  private int takerOf(
      Meaning.Functions functions, Definition def, Call.Argument argument, int position) {
    int index = def.formalFor(argument.keyword(), position, functions.binds(def));
    return index >= 0 && targets.candidates(functions.module(), def).get(index) ? index : -1;
  }

  private List<Definition> fitting(Call call, Target target) {
    List<Definition> defs = target.functions().definitions();
    if (defs.size() == 1) {
      return defs;
    }
    Arguments shape = Arguments.of(call.arguments());
    return defs.stream()
        .filter(def -> Fit.of(shape, targets.signature(target, def)) != Verdict.NO)
        .toList();
  }

  /** The overloads that the call fits judge it, and their implementation only if none does. */
  private void add(
      Call call,
      int position,
      Meaning.Functions functions,
      List<Definition> defs,
      boolean certain) {
    Call.Argument argument = call.arguments().get(position);
    PythonModule home = functions.module();
    List<Definition> judges = defs.size() == 1 ? defs : Definitions.visible(home, defs);
    Holder.OfParameter parameter = null;
    PassedValue value = null;
    Verdict verdict = Verdict.NO;
    for (Definition def : defs) {
      int index = takerOf(functions, def, argument, position);
      boolean takes = index >= 0;
      if (takes && value == null) {
        parameter = new Holder.OfParameter(home, def, index);
        boolean judged = certain && (defs.size() > 1 || declaration(parameter).isCallable());
        value = new PassedValues(inference, callbacks, judged).of(module, argument.value());
      }
      if (defs.size() == 1
          || judges.stream().anyMatch(judge -> judge.place().compareTo(def.place()) == 0)) {
        verdict =
            verdict.or(
                takes && value != null
                    ? value.compatibleWith(declaration(new Holder.OfParameter(home, def, index)))
                    : Verdict.UNKNOWN);
      }
    }
    if (parameter != null && value != null) {
      note(
          call,
          argument,
          value,
          callbacks.of(parameter).callback(),
          certain ? verdict : Verdict.UNKNOWN);
    }
  }

  /** Its own annotation, or else those of its other versions. */
  private Declaration declaration(Holder.OfParameter parameter) {
    Term annotation = parameter.formal().annotation();
    return annotation != null
        ? targets.declaration(parameter.module(), annotation)
        : callbacks.of(parameter).declaration();
  }

  private void note(
      Call call,
      Call.Argument argument,
      PassedValue value,
      Callback parameter,
      Verdict compatible) {
    Excerpts excerpts = module.facts().excerpts();
    String name =
        argument.nameLength() == 0
            ? null
            : excerpts.text(call, argument.offset(), argument.nameLength());
    if (call.syntax() != Call.Syntax.PARENTHESES) {
      name =
          argument.value() instanceof Value.OfDefinition def
              ? module.facts().definitions().get(def.index()).name()
              : module.facts().classes().get(((Value.OfClass) argument.value()).index()).name();
    }
    RowPlace location = RowPlace.of(module, excerpts.place(call, argument.offset()));
    found.passings.add(
        new FileFindings.Passing(
            location,
            parameter.key(),
            parameter.name(),
            name,
            value.kind(),
            compatible,
            value.reach()));
    Callback.Key from =
        value.kind() == PassedKind.CALLBACK ? callbacks.looseOne(module, argument.value()) : null;
    if (from != null) {
      found.forwardings.add(new FileFindings.Forwarding(from, parameter.key(), null));
    }
  }
}
