package org.callablecensus.extractors.collect;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.facts.Site;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Param;
import org.jspecify.annotations.Nullable;

/** A name of one scope, or an attribute of one class's instances. */
final class Local {
  /** One declaration of a variable. */
  record Declaration(int offset, Expr annotation, LookupPoint point) {}

  final String name;
  final Scope scope;
  final int order;
  final List<PendingBinding> bindings = new ArrayList<>(1);

  private boolean followed;
  private boolean mayBeType;

  /** Set if it is a parameter. */
  @Nullable Param param;

  Variable.@Nullable Slot slot;

  /** Set if it is the first parameter of a method. */
  @Nullable ClassNotes receiverOf;

  List<Declaration> declarations = List.of();

  /** What methods store in it as an attribute of their receiver. */
  List<PendingBinding.Assigned> stored = List.of();

  List<Site> sites = List.of();

  /** The parameters that feed it, once they are known. */
  @Nullable List<Local> feeders;

  /** Its index among the symbols, once it has one. */
  int symbol = -1;

  Local(String name, Scope scope, int order) {
    this.name = name;
    this.scope = scope;
    this.order = order;
  }

  /** True where only a global statement has mentioned it. */
  boolean isUnbound() {
    return bindings.isEmpty() && declarations.isEmpty();
  }

  void bind(PendingBinding bound) {
    bindings.add(bound);
    if (bound instanceof PendingBinding.Assigned assigned) {
      followed |= assigned.followed();
      mayBeType |= assigned.alias() || (assigned.followed() && assigned.value().root() == null);
    } else if (bound instanceof PendingBinding.Known known) {
      Binding binding = known.binding();
      followed |= !(binding instanceof Binding.Unknown);
      mayBeType |=
          binding instanceof Binding.OfClass
              || binding instanceof Binding.From
              || binding instanceof Binding.Import;
    } else {
      followed = true;
    }
  }

  /** Whether it is bound to a class, an import, or a value that looks like a type. */
  boolean mayBeType() {
    return mayBeType;
  }

  /** Whether nothing that it is bound to can be followed. */
  boolean isVariable() {
    return !followed;
  }

  /** Most of these lists stay empty, so each is made when its first item comes. */
  static <T> List<T> with(List<T> list, T item) {
    List<T> grown = list.isEmpty() ? new ArrayList<>(2) : list;
    grown.add(item);
    return grown;
  }
}
