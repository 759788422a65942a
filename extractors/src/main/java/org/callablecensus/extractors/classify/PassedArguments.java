package org.callablecensus.extractors.classify;

import java.util.List;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Excerpts;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.infer.Constructors;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Inferred;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.PassedKind;
import org.callablecensus.extractors.signatures.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Notes the arguments that a file gives to what may be callback parameters anywhere in the
 * repository.
 */
public final class PassedArguments {
  private final PythonModule module;
  private final Inference inference;
  private final CallbackReader callbacks;
  private final CallbackParameters targets;
  private final ParameterMatcher matcher;
  private final FileFindings found;

  public PassedArguments(
      PythonModule module,
      Inference inference,
      CallbackReader callbacks,
      CallbackParameters targets,
      FileFindings found) {
    this.module = module;
    this.inference = inference;
    this.callbacks = callbacks;
    this.targets = targets;
    this.matcher = targets.matcher;
    this.found = found;
  }

  public boolean mayTakeCallback(Value callee) {
    List<Inferred> callees = inference.typeOf(module, callee).types();
    return firstThatTakesCallback(callees) != null
        || PartialCall.of(inference, callees) != null
        || PartialCall.isPartial(callees);
  }

  public void add(Call call) {
    List<Inferred> callees = inference.typeOf(module, call.callee()).types();
    PartialCall partial =
        firstThatTakesCallback(callees) == null ? PartialCall.of(inference, callees) : null;
    if (PartialCall.isPartial(callees)) {
      addSaved(call);
    } else if (partial == null) {
      add(call, callees);
    } else {
      add(call.withArguments(partial.followedBy(call.arguments())), partial.callees());
    }
  }

  /** In "partial(register, f)", f is an argument of register. */
  private void addSaved(Call partial) {
    Value function = partial.argument(0);
    if (inference.originOf(module, function) == null) {
      add(
          partial.withArguments(PartialCall.savedBy(partial)),
          inference.typeOf(module, function).types());
    }
  }

  private void add(Call call, List<Inferred> callees) {
    Inferred callee = firstThatTakesCallback(callees);
    CalledDefinitions target = callee == null ? null : CalledDefinitions.of(inference, callee);
    if (target != null) {
      boolean alone = callees.stream().filter(Inferred.Defined.class::isInstance).count() < 2;
      add(call, target, target.certain() && alone);
    } else if (callee instanceof Inferred.OfClass of) {
      addToFields(call, of.type());
    }
  }

  private @Nullable Inferred firstThatTakesCallback(List<Inferred> callees) {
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
    return !PartialCall.isStandIn(argument)
        && (argument.keyword() != null || (beforeStar && argument.stars() == 0));
  }

  private void addToFields(Call call, PythonClass type) {
    List<String> positional =
        call.arguments().get(0).isPositional() ? Constructors.positional(type) : List.of();
    int beforeStar = beforeStar(call);
    for (int i = 0; i < call.arguments().size(); i++) {
      Call.Argument argument = call.arguments().get(i);
      if (isPlaced(argument, i < beforeStar)) {
        String inPlace = i < positional.size() ? positional.get(i) : "";
        addToField(
            call,
            argument,
            type,
            argument.keyword() == null ? inPlace : Constructors.fieldFor(type, argument.keyword()));
      }
    }
  }

  private void addToField(Call call, Call.Argument argument, PythonClass type, String name) {
    CallbackReader.Described field = targets.field(type, name);
    if (field != null) {
      PassedValue value = new PassedValues(inference, callbacks).of(module, argument.value());
      note(call, argument, value, field.callback(), value.compatibleWith(field.declaration()));
      Callback.Key from = looseCallback(argument, value);
      if (from != null) {
        found.handovers.add(handover(call, argument).toField(from, field.callback().key()));
      }
    }
  }

  private void add(Call call, CalledDefinitions target, boolean certain) {
    int beforeStar = beforeStar(call);
    for (int i = 0; i < call.arguments().size(); i++) {
      Call.Argument argument = call.arguments().get(i);
      ParameterMatcher.Match match =
          isPlaced(argument, i < beforeStar) ? matcher.of(target, call, i) : null;
      if (match != null) {
        PassedValue value = new PassedValues(inference, callbacks).of(module, argument.value());
        Holder.OfParameter receiver = match.parameter();
        Callback parameter = callbacks.of(receiver).callback();
        note(
            call,
            argument,
            value,
            parameter,
            certain && match.judged() ? match.accepts(value) : Verdict.UNKNOWN);
        Callback.Key from = looseCallback(argument, value);
        if (from != null) {
          boolean bound = target.functions().binds(receiver.definition());
          found.handovers.add(
              handover(call, argument).toParameter(from, parameter.key(), receiver, bound));
        }
      }
    }
  }

  private void note(
      Call call,
      Call.Argument argument,
      PassedValue value,
      Callback parameter,
      Verdict compatible) {
    Excerpts excerpts = module.facts().excerpts();
    String name =
        argument.dotted() ? excerpts.text(call, argument.offset(), argument.length()) : null;
    boolean decorates = call.syntax() != Call.Syntax.PARENTHESES;
    if (decorates) {
      name =
          argument.value() instanceof Value.OfDefinition def
              ? module.facts().definitions().get(def.index()).name()
              : module.facts().classes().get(((Value.OfClass) argument.value()).index()).name();
    }
    RowPlace location = RowPlace.of(module, excerpts.place(call, argument.offset()));
    if (parameter.typing().decider() == null && PassedValues.mayBeFunction(argument.value())) {
      found.given.add(
          new FileFindings.Given(
              parameter.key(), value.asGiven(() -> Excerpt.of(module, call), decorates)));
    }
    found.passings.add(
        new FileFindings.Passing(
            location,
            parameter.key(),
            parameter.name(),
            name,
            value.kind(),
            compatible,
            value.knownValues(),
            Silencing.ofArgument(module, call, argument)));
  }

  private Callback.@Nullable Key looseCallback(Call.Argument argument, PassedValue value) {
    return value.kind() == PassedKind.CALLBACK
        ? callbacks.looseOne(module, argument.value())
        : null;
  }

  private ArgumentHandover handover(Call call, Call.Argument argument) {
    return new ArgumentHandover(module, inference, call, argument.value());
  }
}
