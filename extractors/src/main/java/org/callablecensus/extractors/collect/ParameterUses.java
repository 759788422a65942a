package org.callablecensus.extractors.collect;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.ClassFacts;
import org.callablecensus.extractors.facts.ForeignStore;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.lists.Seq;

/**
 * Tells which parameters are called or stored as attributes, and which attributes are called. Only
 * such a parameter, or a declared one, can turn out to be a callback.
 */
final class ParameterUses {
  private final Seq<Call> calls;
  private final Seq<Variable> variables;
  private final Set<Value.OfParameter> called = new HashSet<>();
  private final Map<Value.OfParameter, Seq<String>> storedAs = new HashMap<>();
  final Set<String> calledAttributes = new LinkedHashSet<>();

  /** For each variable, the search that last entered it. */
  private final int[] entered;

  private int search = 1;

  ParameterUses(Seq<Call> calls, Seq<Variable> variables) {
    this.calls = calls;
    this.variables = variables;
    this.entered = new int[variables.size()];
    Consumer<Value> callee = this::noteCalled;
    for (Call call : calls) {
      follow(call.callee(), callee);
    }
  }

  private void noteCalled(Value way) {
    if (way instanceof Value.Attribute attribute) {
      calledAttributes.add(attribute.name());
    } else if (way instanceof Value.OfParameter parameter) {
      called.add(parameter);
    }
  }

  /** Notes the parameters that attributes are given. */
  void noteAttributes(Seq<ClassFacts> classes, Seq<ForeignStore> foreign) {
    for (ClassFacts type : classes) {
      for (ClassFacts.Member member : type.members()) {
        if (member.variable() >= 0) {
          noteAttribute(member.name(), variables.get(member.variable()));
        }
      }
    }
    foreign.forEach(store -> noteAttribute(store.name(), variables.get(store.variable())));
  }

  private void noteAttribute(String name, Variable attribute) {
    search++;
    Consumer<Value> stored =
        way -> {
          if (way instanceof Value.OfParameter parameter) {
            storedAs.computeIfAbsent(parameter, key -> new Seq<>()).add(name);
          }
        };
    attribute.values().forEach(value -> follow(value, stored));
    attribute.stored().forEach(value -> follow(value, stored));
  }

  boolean isCalled(Value.OfParameter parameter) {
    return !called.isEmpty() && called.contains(parameter);
  }

  Seq<String> storedAs(Value.OfParameter parameter) {
    return storedAs.isEmpty() ? Seq.of() : storedAs.getOrDefault(parameter, Seq.of());
  }

  /** Follows a value back through locals, choices, casts and awaits. */
  private void follow(Value value, Consumer<Value> ways) {
    if (value instanceof Value.OfVariable variable) {
      if (entered[variable.index()] != search) {
        entered[variable.index()] = search;
        variables.get(variable.index()).values().forEach(way -> follow(way, ways));
      }
    } else if (value instanceof Value.OneOf choice) {
      choice.ways().forEach(way -> follow(way, ways));
    } else if (value instanceof Value.Taken taken && taken.step() == Value.Step.AWAIT) {
      follow(taken.from(), ways);
    } else if (value instanceof Value.Result result && calls.get(result.call()).type() != null) {
      follow(calls.get(result.call()).castValue(), ways);
    } else {
      ways.accept(value);
    }
  }
}
