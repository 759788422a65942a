package org.callablecensus.extractors.collect;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.callablecensus.extractors.facts.NameSummary;
import org.callablecensus.extractors.facts.Store;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.tree.Argument;
import org.callablecensus.extractors.tree.Expr;

/** Finds what is put into variables, attributes and containers, by assignments or by methods. */
final class Stores {
  /** The methods whose last argument becomes an item. */
  private static final Set<String> INSERTING =
      Set.of(
          "add", "add_module", "append", "appendleft", "insert", "put", "put_nowait", "setdefault");

  /** The methods that take a key or a position, and then an item. */
  private static final Set<String> KEYED = Set.of("add_module", "insert", "setdefault");

  /** The methods whose argument's items become items. */
  private static final Set<String> EXTENDING = Set.of("extend", "extendleft", "update");

  /** The methods that look for an item, which has the type of the other items. */
  private static final Set<String> SEEKING = Set.of("discard", "index", "remove");

  private static final int MAX_CLUES = 16;

  /** See {@link NameSummary#filled}. */
  final Set<String> filled = new LinkedHashSet<>();

  private final Notes notes;
  private final Values values;

  /** An item, and the container that it is put into. */
  private record Insertion(Expr container, Value.Container kind, Expr item, LookupPoint point) {}

  private final List<Insertion> insertions = new ArrayList<>();
  private final List<Insertion> sought = new ArrayList<>();

  Stores(Notes notes, Values values) {
    this.notes = notes;
    this.values = values;
  }

  /** Gives variables their clues. That changes what a use of one is, so it comes before any use. */
  void addClues() {
    for (Notes.Call noted : notes.calls) {
      Expr.Call call = noted.call();
      String name = call.name();
      List<Argument> arguments = call.arguments();
      if (arguments.size() == 2 && (name.equals("isinstance") || name.equals("issubclass"))) {
        Expr type = arguments.get(1).value();
        PendingValue classes = PendingValue.of(type, noted.point());
        addClue(
            arguments.get(0).value(),
            noted.point(),
            name.equals("isinstance") ? classes.then(Value.Step.INSTANCE) : classes);
      } else if (!arguments.isEmpty() && call.callee() instanceof Expr.Attribute method) {
        noteInsertion(method.value(), name, arguments, noted.point());
      }
    }
    for (Notes.Narrowing test : notes.narrowings) {
      addClue(
          test.subject(),
          test.point(),
          PendingValue.of(test.type(), test.point()).then(Value.Step.INSTANCE));
    }
    for (Notes.Store more : notes.extensions) {
      addItems(
          more.target(),
          more.point(),
          PendingValue.of(more.value(), more.point()).then(Value.Step.SLICE));
    }
    for (Notes.Store store : notes.stores) {
      if (store.target() instanceof Expr.Subscript item) {
        insertions.add(
            new Insertion(item.value(), Value.Container.DICT, store.value(), store.point()));
      }
    }
    for (Insertion one : insertions) {
      if (!Values.isData(one.item)) {
        addItems(one.container, one.point, PendingValue.of(one.item, one.point).within(one.kind));
      }
    }
  }

  private void noteInsertion(
      Expr container, String method, List<Argument> arguments, LookupPoint point) {
    boolean keyed = method.equals("setdefault");
    if (INSERTING.contains(method) && arguments.size() == (KEYED.contains(method) ? 2 : 1)) {
      Expr item = arguments.get(arguments.size() - 1).value();
      insertions.add(
          new Insertion(
              container, keyed ? Value.Container.DICT : Value.Container.LIST, item, point));
    } else if (SEEKING.contains(method)) {
      sought.add(new Insertion(container, Value.Container.LIST, arguments.get(0).value(), point));
    } else if (EXTENDING.contains(method)) {
      for (Argument more : arguments) {
        PendingValue given = PendingValue.of(more.value(), point);
        addItems(
            container,
            point,
            more.keyword() == null
                ? given.then(Value.Step.SLICE)
                : given.within(Value.Container.DICT));
      }
    }
  }

  private void addItems(Expr container, LookupPoint point, PendingValue items) {
    if (!addClue(container, point, items)) {
      Expr named = container;
      while (named instanceof Expr.Subscript || named instanceof Expr.Call) {
        named =
            named instanceof Expr.Subscript item
                ? item.value()
                : ((Expr.Call) named).callee() instanceof Expr.Attribute method
                    ? method.value()
                    : ((Expr.Call) named).callee();
      }
      filled.add(point.scope().mangled(point.originalName(named)));
    }
  }

  /** False if no variable of the file took it. */
  private static boolean addClue(Expr subject, LookupPoint point, PendingValue clue) {
    Local local = null;
    if (subject instanceof Expr.Name name) {
      local = point.lookup(name.id());
      local = local == null ? null : local.at(name.start());
    } else if (subject instanceof Expr.Attribute attribute) {
      ClassNotes owner = AssignmentTargets.receiver(attribute.value(), point);
      local = owner == null ? null : owner.findAttribute(attribute.lastName());
    } else if (subject instanceof Expr.Subscript item) {
      return addClue(item.value(), point, clue.within(Value.Container.DICT));
    }
    return local != null
        && (local.holdsValues() || local.slot != null)
        && local.clues.size() < MAX_CLUES
        && local.clues.add(clue);
  }

  /** The stores of what may be declared callable, which tell where a callback goes. */
  List<Store> ofCallbacks() {
    List<Store> stores = new ArrayList<>();
    for (Notes.Store store : notes.stores) {
      if (!(store.target() instanceof Expr.Subscript)) {
        add(PendingValue.of(store.target(), store.point()), store.value(), store.point(), stores);
      }
    }
    for (Insertion one : Stream.concat(insertions.stream(), sought.stream()).toList()) {
      PendingValue container = PendingValue.of(one.container, one.point);
      add(container.then(Value.Step.INDEX), one.item, one.point, stores);
    }
    return stores;
  }

  private void add(PendingValue target, Expr value, LookupPoint point, List<Store> stores) {
    List<Expr> items =
        value instanceof Expr.Braces braces ? braces.items() : AssignmentTargets.unpacked(value);
    if (items != null) {
      for (Expr item : items) {
        add(target.then(Value.Step.INDEX), item, point, stores);
      }
    } else if (value instanceof Expr.Choice choice) {
      choice.values().forEach(way -> add(target, way, point, stores));
    } else if (mayBeDeclared(value, point)) {
      stores.add(new Store(target.resolve(values), values.of(value, point)));
    }
  }

  private static boolean mayBeDeclared(Expr value, LookupPoint point) {
    Local local = value instanceof Expr.Name name ? point.lookup(name.id()) : null;
    if (local != null) {
      return local.slot != null || local.holdsValues();
    }
    return value instanceof Expr.Call call
        ? TypingCalls.castType(call, point) != null
        : value instanceof Expr.Attribute attribute && attribute.value() instanceof Expr.Name;
  }
}
