package org.callablecensus.extractors.collect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.callablecensus.extractors.facts.Spread;
import org.callablecensus.extractors.tree.Expr;
import org.jspecify.annotations.Nullable;

/** Tells what a starred argument holds: its function's own arguments, a literal, or mere data. */
final class SpreadReader {
  /** How many names and displays are followed for one argument. */
  private static final int MAX_STEPS = 64;

  private static final Set<String> READING = Set.of("copy", "get", "items", "keys", "values");

  private final Notes notes;
  private final Values values;

  /**
   * For each local, what statements and methods add to it. The map is filled when it is first
   * needed.
   */
  private @Nullable Map<Local, List<Supplier<Spread>>> additions;

  private int stepsLeft;

  SpreadReader(Notes notes, Values values) {
    this.notes = notes;
    this.values = values;
  }

  Spread of(Expr argument, LookupPoint point) {
    stepsLeft = MAX_STEPS;
    Spread spread = read(argument, point);
    if (spread.rest() == Spread.Rest.DATA) {
      // Among computed entries, a key that is set only sometimes was likely chosen to suit the
      // callee.
      List<String> sure = spread.keys().stream().filter(key -> isSure(key, spread)).toList();
      return new Spread(spread.items(), sure, List.of(), Spread.Rest.DATA);
    }
    // A name that only ever seems to be empty is filled somewhere else.
    return argument instanceof Expr.Name && spread.equals(Spread.EMPTY) ? Spread.DATA : spread;
  }

  private Spread read(Expr expr, LookupPoint point) {
    List<Expr> items = AssignmentTargets.unpacked(expr);
    if (stepsLeft-- < 0) {
      return Spread.DATA;
    } else if (expr instanceof Expr.Name name) {
      return name.id().equals("None") ? Spread.EMPTY : ofLocal(point.lookup(name.id()));
    } else if (items != null) {
      return sum(
          items,
          item -> item instanceof Expr.Starred all ? read(all.value(), point) : Spread.ONE_ITEM);
    } else if (expr instanceof Expr.Braces braces && braces.dict()) {
      return sum(braces.items(), entry -> ofEntry(entry, point));
    } else if (expr instanceof Expr.Sum joined) {
      return sum(joined.operands(), operand -> read(operand, point));
    } else if (expr instanceof Expr.Union joined) {
      return sum(joined.operands(), operand -> read(operand, point));
    } else if (expr instanceof Expr.Choice choice) {
      return anyOf(choice.values().stream().map(way -> read(way, point)).toList());
    }
    return expr instanceof Expr.Call call
            && call.callee() instanceof Expr.Name
            && call.name().equals("dict")
        ? ofArguments(call, point)
        : Spread.DATA;
  }

  private Spread ofEntry(Expr entry, LookupPoint point) {
    if (entry instanceof Expr.Starred all) {
      return read(all.value(), point);
    }
    return entry instanceof Expr.Tuple pair ? ofKey(values.key(pair.items().get(0))) : Spread.DATA;
  }

  /** The key is empty if it is no literal. */
  private static Spread ofKey(String key) {
    return !key.isEmpty() && key.codePoints().allMatch(Character::isUnicodeIdentifierPart)
        ? Spread.ofKey(key)
        : Spread.DATA;
  }

  /** The entries that {@code dict(...)} or {@code update(...)} is given. */
  private Spread ofArguments(Expr.Call call, LookupPoint point) {
    Spread all =
        sum(
            call.arguments(),
            one -> one.keyword() != null ? ofKey(one.keyword()) : read(one.value(), point));
    return all.items() > 0 ? Spread.DATA : all;
  }

  private Spread ofLocal(@Nullable Local local) {
    if (local == null || local.param != null) {
      return local != null && requireNonNull(local.param).kind().isStarred()
          ? Spread.OWN
          : Spread.DATA;
    }
    List<Spread> ways = new ArrayList<>();
    for (PendingBinding binding : local.bindings) {
      if (stepsLeft < 0 || !(binding instanceof PendingBinding.Assigned assigned)) {
        return Spread.DATA;
      }
      ways.add(read(assigned.value(), assigned.point()));
    }
    Spread held = ways.isEmpty() ? Spread.DATA : anyOf(ways);
    for (Supplier<Spread> addition : additions().getOrDefault(local, List.of())) {
      if (stepsLeft-- < 0) {
        return both(held, Spread.DATA);
      }
      held = anyOf(List.of(held, both(held, addition.get())));
    }
    return held;
  }

  private Map<Local, List<Supplier<Spread>>> additions() {
    if (additions == null) {
      additions = new HashMap<>();
      for (Notes.ItemChange change : notes.itemChanges) {
        note(
            change.item().value(),
            change.point(),
            () ->
                change.deleted() ? Spread.EMPTY : ofKey(values.key(change.item().items().get(0))));
      }
      for (Notes.Call noted : notes.calls) {
        if (noted.call().callee() instanceof Expr.Attribute method
            && !READING.contains(method.lastName())) {
          note(method.value(), noted.point(), () -> addedBy(noted.call(), noted.point()));
        }
      }
    }
    return additions;
  }

  private void note(Expr container, LookupPoint point, Supplier<Spread> addition) {
    Local local = container instanceof Expr.Name name ? point.lookup(name.id()) : null;
    if (local != null) {
      requireNonNull(additions).computeIfAbsent(local, key -> new ArrayList<>()).add(addition);
    }
  }

  private Spread addedBy(Expr.Call method, LookupPoint point) {
    if (method.name().equals("setdefault") && !method.arguments().isEmpty()) {
      return ofKey(values.key(method.arguments().get(0).value()));
    }
    return method.name().equals("update") ? ofArguments(method, point) : Spread.DATA;
  }

  private static <T> Spread sum(List<T> parts, Function<T, Spread> reading) {
    return parts.size() > MAX_STEPS
        ? Spread.DATA
        : parts.stream().map(reading).reduce(Spread.EMPTY, SpreadReader::both);
  }

  private static Spread both(Spread first, Spread second) {
    List<String> keys =
        Stream.concat(first.keys().stream(), second.keys().stream()).distinct().toList();
    List<String> optional =
        keys.stream().filter(key -> !isSure(key, first) && !isSure(key, second)).toList();
    return new Spread(
        first.items() + second.items(), keys, optional, first.rest().and(second.rest()));
  }

  /** A key that only some ways have is optional. Ways of different lengths are data. */
  private static Spread anyOf(List<Spread> ways) {
    Spread all = ways.stream().reduce(Spread.EMPTY, SpreadReader::both);
    int items = ways.stream().mapToInt(Spread::items).min().orElseThrow();
    List<String> optional =
        all.keys().stream()
            .filter(key -> !ways.stream().allMatch(way -> isSure(key, way)))
            .toList();
    boolean oneLength = all.items() == items * ways.size();
    return new Spread(items, all.keys(), optional, oneLength ? all.rest() : Spread.Rest.DATA);
  }

  private static boolean isSure(String key, Spread spread) {
    return spread.keys().contains(key) && !spread.optionalKeys().contains(key);
  }
}
