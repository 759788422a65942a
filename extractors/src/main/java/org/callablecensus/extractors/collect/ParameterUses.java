package org.callablecensus.extractors.collect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.ClassFacts;
import org.callablecensus.extractors.facts.ForeignStore;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.facts.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Tells which parameters are called or stored as attributes, and which attributes are called. Only
 * such a parameter, or a declared one, can turn out to be a callback.
 */
final class ParameterUses {
  private final List<Call> calls;
  private final List<Variable> variables;
  private final Set<Value.OfParameter> called = new HashSet<>();
  private final Map<Value.OfParameter, List<String>> storedAs = new HashMap<>();
  final Set<String> calledAttributes = new LinkedHashSet<>();

  /** For each variable, the search that last entered it. */
  private final int[] entered;

  private int search = 1;

  ParameterUses(List<Call> calls, List<Variable> variables) {
    this.calls = calls;
    this.variables = variables;
    this.entered = new int[variables.size()];
    for (Call call : calls) {
      follow(call.callee(), null);
    }
  }

  private void note(Value way, @Nullable String storedIn) {
    if (storedIn != null) {
      if (way instanceof Value.OfParameter parameter) {
        storedAs.computeIfAbsent(parameter, key -> new ArrayList<>()).add(storedIn);
      }
    } else if (way instanceof Value.Attribute attribute) {
      calledAttributes.add(attribute.name());
    } else if (way instanceof Value.OfParameter parameter) {
      called.add(parameter);
    }
  }

  /** Notes the parameters that attributes and the module's variables are given. */
  void noteAttributes(List<ClassFacts> classes, List<ForeignStore> foreign) {
    for (ClassFacts type : classes) {
      for (ClassFacts.Member member : type.members()) {
        if (member.variable() >= 0) {
          noteAttribute(member.name(), variables.get(member.variable()));
        }
      }
    }
    variables.stream()
        .filter(variable -> variable.kind() == Variable.Kind.GLOBAL)
        .forEach(global -> noteAttribute(global.name(), global));
    foreign.forEach(store -> noteAttribute(store.name(), variables.get(store.variable())));
  }

  private void noteAttribute(String name, Variable attribute) {
    search++;
    follow(attribute.values(), name);
    follow(attribute.stored(), name);
  }

  boolean isCalled(Value.OfParameter parameter) {
    return called.contains(parameter);
  }

  List<String> storedAs(Value.OfParameter parameter) {
    return storedAs.getOrDefault(parameter, List.of());
  }

  private void follow(List<Value> ways, @Nullable String storedIn) {
    ways.forEach(way -> follow(way, storedIn));
  }

  /**
   * Follows a value back through locals, choices, casts and awaits.
   *
   * @param storedIn the attribute that is given it; null if it is called
   */
  private void follow(Value value, @Nullable String storedIn) {
    if (value instanceof Value.OfVariable variable) {
      if (entered[variable.index()] != search) {
        entered[variable.index()] = search;
        follow(variables.get(variable.index()).values(), storedIn);
      }
    } else if (value instanceof Value.OneOf choice) {
      follow(choice.ways(), storedIn);
    } else if (value instanceof Value.Taken taken && taken.step() == Value.Step.AWAIT) {
      follow(taken.from(), storedIn);
    } else if (value instanceof Value.Result result && calls.get(result.call()).type() != null) {
      follow(calls.get(result.call()).castValue(), storedIn);
    } else if (value instanceof Value.Result result
        && calls.get(result.call()).staticValue() != null) {
      follow(calls.get(result.call()).argument(0), storedIn);
    } else {
      note(value, storedIn);
    }
  }
}
