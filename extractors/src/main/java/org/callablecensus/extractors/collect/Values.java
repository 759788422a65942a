package org.callablecensus.extractors.collect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.syntax.Literals;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.SourceText;

/** Turns expressions into {@link Value}s, which keep only where a value comes from. */
final class Values {

  /** A longer chain of attributes and subscripts is not followed. */
  private static final int MAX_DEPTH = 64;

  private static final int MAX_KEY_BYTES = 64;

  final CallTable calls;
  final VariableTable variables;
  private final Notes notes;
  private int depth;

  Values(Notes notes, Terms terms, int callCount) {
    this.notes = notes;
    this.calls = new CallTable(notes, terms, this, callCount);
    this.variables = new VariableTable(notes, terms, this);
  }

  Value of(Expr expr, LookupPoint point) {
    if (expr instanceof Expr.Name name) {
      return named(name, point);
    } else if (expr instanceof Expr.Str || expr instanceof Expr.Numeral) {
      return Value.Plain.DATA;
    } else if (expr instanceof Expr.Call call) {
      return calls.result(call, point);
    } else if (depth == MAX_DEPTH) {
      return Value.Plain.UNKNOWN;
    }
    depth++;
    Value value =
        expr instanceof Expr.Attribute attribute
            ? attribute(attribute, point)
            : compound(expr, point);
    depth--;
    return value;
  }

  /** Whether it is a literal or arithmetic, of which nothing is kept. */
  static boolean isData(Expr expr) {
    return expr instanceof Expr.Str || expr instanceof Expr.Numeral || expr instanceof Expr.Other;
  }

  private Value named(Expr.Name name, LookupPoint point) {
    Local local = point.lookup(name.id());
    if (local != null) {
      return variables.use(local.at(name.start()));
    }
    return switch (name.id()) {
      case "None" -> Value.Plain.NONE;
      case "True", "False" -> Value.Plain.DATA;
      default -> new Value.Named(Term.Ref.UNBOUND, name.id());
    };
  }

  private Value attribute(Expr.Attribute attribute, LookupPoint point) {
    Value object = of(attribute.value(), point);
    if (object == Value.Plain.DATA || object == Value.Plain.NONE) {
      return Value.Plain.DATA;
    }
    boolean own =
        object instanceof Value.Receiver
            || (!(object instanceof Value.Named)
                && AssignmentTargets.receiver(attribute.value(), point) != null);
    return new Value.Attribute(object, point.scope().mangled(attribute.lastName()), own);
  }

  private Value compound(Expr expr, LookupPoint point) {
    if (expr instanceof Expr.Subscript subscript) {
      return subscript(subscript, point);
    } else if (expr instanceof Expr.Other || expr instanceof Expr.Dots) {
      return Value.Plain.DATA;
    } else if (expr instanceof Expr.Choice choice) {
      return choice(choice, point);
    } else if (expr instanceof Expr.Tuple tuple) {
      return display(Value.Container.TUPLE, tuple.items(), point);
    } else if (expr instanceof Expr.ListOf list) {
      return display(Value.Container.LIST, list.items(), point);
    } else if (expr instanceof Expr.Braces braces) {
      return display(
          braces.dict() ? Value.Container.DICT : Value.Container.LIST, braces.items(), point);
    } else if (expr instanceof Expr.Sum sum) {
      return joined(sum.operands(), point);
    } else if (expr instanceof Expr.Union union) {
      return joined(union.operands(), point);
    } else if (expr instanceof Expr.Comprehension comprehension) {
      Value.Container kind = comprehension.dict() ? Value.Container.DICT : Value.Container.LIST;
      LookupPoint inside = requireNonNull(notes.comprehensions.get(expr)).point();
      return display(kind, List.of(comprehension.result()), inside);
    } else if (expr instanceof Expr.Lambda) {
      return new Value.OfDefinition(requireNonNull(notes.lambdas.get(expr)), 0);
    } else if (expr instanceof Expr.Await await) {
      return taken(of(await.value(), point), Value.Step.AWAIT, -1, "");
    }
    return expr instanceof Expr.Walrus walrus ? of(walrus.value(), point) : Value.Plain.UNKNOWN;
  }

  static Value taken(Value from, Value.Step step, int position, String key) {
    // "[f] * 2" is reduced to data, but what is taken from it is none.
    return from == Value.Plain.NONE || (from == Value.Plain.DATA && step == Value.Step.SLICE)
        ? from
        : new Value.Taken(
            from == Value.Plain.DATA ? Value.Plain.UNKNOWN : from, step, position, key);
  }

  private Value subscript(Expr.Subscript subscript, LookupPoint point) {
    Value from = of(subscript.value(), point);
    Expr index = subscript.items().get(0);
    byte[] bytes = notes.source.bytes();
    int length = index.end() - index.start();
    if (index instanceof Expr.Slice) {
      return taken(from, Value.Step.SLICE, -1, "");
    } else if (index instanceof Expr.Numeral && length == 1) {
      return taken(from, Value.Step.INDEX, bytes[index.start()] - '0', "");
    }
    return taken(from, Value.Step.INDEX, -1, key(index));
  }

  /** What a short literal string says; empty for anything else. */
  String key(Expr index) {
    SourceText text =
        index instanceof Expr.Str string && index.end() - index.start() < MAX_KEY_BYTES
            ? Literals.valueOf(notes.source, string)
            : null;
    return text == null ? "" : text.text(0, text.length());
  }

  /** A chain of conditionals nests to the right, and gives one flat list. */
  private Value choice(Expr.Choice first, LookupPoint point) {
    List<Value> ways = new ArrayList<>();
    for (Expr.Choice choice = first; choice != null; ) {
      List<Expr> values = choice.values();
      choice = values.get(values.size() - 1) instanceof Expr.Choice next ? next : null;
      for (int i = 0; i < values.size() - (choice == null ? 0 : 1); i++) {
        addWay(ways, of(values.get(i), point));
      }
    }
    return ways.size() == 1 ? ways.get(0) : new Value.OneOf(ways);
  }

  /** Adds a value to those that something may have, unless it says nothing new. */
  static void addWay(List<Value> ways, Value value) {
    if (ways.size() < Value.MAX_WAYS && !(value instanceof Value.Plain && ways.contains(value))) {
      ways.add(value);
    }
  }

  List<Value> ways(List<PendingValue> pending) {

    List<Value> ways = new ArrayList<>();
    for (int i = 0; i < pending.size() && ways.size() < Value.MAX_WAYS; i++) {
      addWay(ways, pending.get(i).resolve(this));
    }
    return ways;
  }

  private Value display(Value.Container written, List<Expr> exprs, LookupPoint point) {
    boolean ordered = written == Value.Container.TUPLE && exprs.size() <= Value.MAX_WAYS;
    List<Value> items = new ArrayList<>();
    for (int i = 0; i < exprs.size() && items.size() < Value.MAX_WAYS; i++) {
      Expr expr = exprs.get(i);
      Value item;
      if (expr instanceof Expr.Starred spread) {
        ordered = false;
        Value.Step step = written == Value.Container.DICT ? Value.Step.INDEX : Value.Step.ITERATE;
        item = taken(of(spread.value(), point), step, -1, "");
      } else {
        item =
            of(
                written == Value.Container.DICT && expr instanceof Expr.Tuple entry
                    ? entry.items().get(1)
                    : expr,
                point);
      }
      if (ordered) {
        items.add(item);
      } else if (!(item instanceof Value.Display && items.contains(item))) {
        addWay(items, item);
      }
    }
    return new Value.Display(
        written == Value.Container.TUPLE && !ordered ? Value.Container.LIST : written, items);
  }

  /** The value of "a + b" or "a | b". Only the items matter, and any operand may supply them. */
  private Value joined(List<Expr> operands, LookupPoint point) {
    if (operands.stream().anyMatch(Values::isData)) {
      return Value.Plain.DATA;
    }
    List<Value> ways = new ArrayList<>();
    for (int i = 0; i < operands.size() && i < Value.MAX_WAYS; i++) {
      addWay(ways, of(operands.get(i), point));
    }
    return taken(new Value.OneOf(ways), Value.Step.SLICE, -1, "");
  }
}
