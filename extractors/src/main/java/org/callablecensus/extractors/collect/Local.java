package org.callablecensus.extractors.collect;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Param;
import org.jspecify.annotations.Nullable;

/** A name of one scope, or an attribute of one class's instances. */
final class Local {
  /** One declaration of a variable. */
  record Declaration(int offset, Expr annotation, LookupPoint point) {}

  /** Inside the body of a loop that binds a name, nothing from outside the loop reaches it. */
  record Loop(int end, Local inside, @Nullable Loop outer) {}

  final String name;

  final Scope scope;
  final int order;
  final List<PendingBinding> bindings = new ArrayList<>();
  private boolean followed;
  private boolean mayBeType;

  /** Where it is first given a value, and the scope of that place; -1 until then. */
  int offset = -1;

  Scope assignedIn;

  /** Set if it is a parameter. */
  @Nullable Param param;

  Value.@Nullable OfParameter slot;

  /** Set if it may be a loose callback, or is given one. */
  @Nullable UsageNotes usage;

  /** Set if it is the first parameter of a method. */
  @Nullable ClassNotes receiverOf;

  /** Set if it is a member of a class. */
  @Nullable ClassNotes memberOf;

  final List<Declaration> declarations = new ArrayList<>();

  /** What is assigned to it as an attribute. */
  final List<PendingValue> stored = new ArrayList<>();

  /** See {@link Variable#clues}. */
  final List<PendingValue> clues = new ArrayList<>();

  /** The loops that bind this name, by the offsets at which their bodies start. */
  private final NavigableMap<Integer, Loop> loops = new TreeMap<>();

  /** Whether this local stands for the name only inside one loop. */
  boolean inLoop;

  /** The branches that hold a def or class of the latest thing that has this name. */
  private final Set<Integer> branches = new HashSet<>();

  /** How many earlier things only shared this name. */
  private int ordinal;

  /** The local's index among the file's symbols and among its variables; -1 until it has one. */
  int symbol = -1;

  int variable = -1;

  /** What a use of it stands for, once that is known. */
  @Nullable Value value;

  Local(String name, Scope scope, int order) {
    this.name = name;

    this.scope = scope;
    this.order = order;
    this.assignedIn = scope;
    this.memberOf = scope.owner;
  }

  /** True where only a global statement has mentioned it. */
  boolean isUnbound() {
    return bindings.isEmpty() && declarations.isEmpty();
  }

  void bind(PendingBinding binding) {
    bindings.add(binding);
    if (binding instanceof PendingBinding.Assigned assigned) {
      followed |= assigned.followed();
      mayBeType |= assigned.alias() || (assigned.followed() && assigned.value().root() == null);
    } else if (binding instanceof PendingBinding.Known known) {
      Binding what = known.binding();
      followed |= !(what instanceof Binding.Unknown);
      mayBeType |=
          what instanceof Binding.OfClass
              || what instanceof Binding.From
              || what instanceof Binding.Import;
    } else {
      followed |= binding instanceof PendingBinding.TypeParameter;
    }
  }

  /** Gives it a value, by a target that stands at an offset in a scope. */
  void assign(PendingBinding binding, int at, Scope where) {
    bind(binding);
    placeAt(at, where);
    for (Loop loop = loopAt(at); loop != null; loop = loop.outer) {
      loop.inside.bind(binding);
    }
  }

  void placeAt(int at, Scope where) {
    if (offset < 0) {
      offset = at;
      assignedIn = where;
    }
  }

  /** Notes a loop that has just given it a value, and whose body lies between two offsets. */
  void startLoop(PendingBinding binding, int at, int start, int end) {
    Local inside = new Local(name, scope, order);
    inside.inLoop = true;
    inside.assign(binding, at, scope);
    loops.put(start, new Loop(end, inside, loopAt(start)));
  }

  /** What a use at an offset sees. A parameter or declared variable is itself everywhere. */
  Local at(int use) {
    Loop loop = param != null || !declarations.isEmpty() ? null : loopAt(use);
    return loop == null ? this : loop.inside;
  }

  private @Nullable Loop loopAt(int at) {
    Map.Entry<Integer, Loop> latest = loops.floorEntry(at);
    Loop loop = latest == null ? null : latest.getValue();
    while (loop != null && loop.end < at) {
      loop = loop.outer;
    }
    return loop;
  }

  /**
   * Which of the things of this name a def or class is. It is another version of the latest, unless
   * one in its own branch has completed that.
   */
  static int ordinalOf(@Nullable Local name, int branch) {
    return name == null ? 0 : name.ordinal + (name.branches.contains(branch) ? 1 : 0);
  }

  /** Binds a def or class. An overload completes nothing. */
  void define(Binding binding, int branch, boolean overload) {
    if (branches.contains(branch)) {
      branches.clear();
      ordinal++;
    }
    if (!overload) {
      branches.add(branch);
    }
    bind(new PendingBinding.Known(binding));
  }

  /** Whether it is bound to a class, an import, or a value that looks like a type. */
  boolean mayBeType() {
    return mayBeType;
  }

  /** Whether nothing that it is bound to can be followed as a name. */
  boolean isVariable() {
    return !followed;
  }

  /** Whether it is declared or given a value, and so is more than a def, class or import. */
  boolean holdsValues() {
    return offset >= 0 || !declarations.isEmpty();
  }
}
