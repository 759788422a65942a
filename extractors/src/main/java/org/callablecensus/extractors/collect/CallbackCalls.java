package org.callablecensus.extractors.collect;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Site;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.rows.Via;
import org.callablecensus.extractors.syntax.Folding;
import org.callablecensus.extractors.tree.Argument;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.tree.Source;
import org.jspecify.annotations.Nullable;

/** Gives each call of a parameter or annotated variable to the one that it reaches. */
final class CallbackCalls {
  private final Notes notes;

  CallbackCalls(Notes notes) {
    this.notes = notes;
  }

  /** Notes a call, if it is one of those. */
  void offer(Expr.Call call, LookupPoint point) {
    if (call.callee() instanceof Expr.Name name) {
      Local local = point.lookup(name.id());
      if (local != null && local.param != null) {
        add(
            local,
            local,
            local.scope == point.scope().frame() ? Via.DIRECT : Via.CLOSURE,
            call,
            point);
      } else if (local != null) {
        addThrough(local, local.scope.kind == Scope.Kind.CLASS ? null : Via.LOCAL, call, point);
      }
    } else if (call.callee() instanceof Expr.Attribute attribute
        && attribute.value() instanceof Expr.Name name) {
      Local self = point.lookup(name.id());
      if (self != null && self.receiverOf != null) {
        offerAttribute(self.receiverOf, attribute.lastName(), call, point);
      }
    }
  }

  private void offerAttribute(ClassNotes owner, String name, Expr.Call call, LookupPoint point) {
    Local attribute = owner.findAttribute(name);
    if (attribute != null && addThrough(attribute, Via.ATTRIBUTE, call, point)) {
      return;
    }
    Local inherited = inheritedVariable(owner, name, new HashSet<>());
    if (inherited != null) {
      add(inherited, inherited, Via.VARIABLE, call, point);
    }
  }

  /** Gives a call to the parameter that feeds a name, or else to the name if it is annotated. */
  private boolean addThrough(Local local, @Nullable Via fed, Expr.Call call, LookupPoint point) {
    List<Local> feeders = feeders(local);
    if (fed != null && !feeders.isEmpty()) {
      add(feeders.get(0), local, fed, call, point);
    } else if (!local.declarations.isEmpty()) {
      add(local, local, Via.VARIABLE, call, point);
    } else {
      return false;
    }
    return true;
  }

  /** The annotated attribute that a class gets from a base in this file. */
  private @Nullable Local inheritedVariable(ClassNotes owner, String name, Set<Integer> seen) {
    if (Naming.isPrivate(name) || owner.body().own(name) != null || !seen.add(owner.index())) {
      return null;
    }
    for (Argument argument : owner.def().bases()) {
      Expr base = argument.value() instanceof Expr.Subscript of ? of.value() : argument.value();
      Local local = base instanceof Expr.Name id ? owner.bases().lookup(id.id()) : null;
      for (PendingBinding bound : local == null ? List.<PendingBinding>of() : local.bindings) {
        if (bound instanceof PendingBinding.Known known
            && known.binding() instanceof Binding.OfClass of) {
          ClassNotes parent = notes.classes.get(of.index());
          Local found = parent.findAttribute(name);
          if (found == null || found.declarations.isEmpty()) {
            found = inheritedVariable(parent, name, seen);
          }
          if (found != null) {
            return found;
          }
        }
      }
    }
    return null;
  }

  /** The parameters stored in an attribute, or in a local that is bound once, first one first. */
  static List<Local> feeders(Local local) {
    if (local.feeders == null) {
      local.feeders = List.of(); // Ends a cycle.
      Set<Local> found = new LinkedHashSet<>();
      for (PendingBinding.Assigned stored : local.stored) {
        addFeeders(stored.value(), stored.point(), found);
      }
      if (local.scope.kind == Scope.Kind.FUNCTION
          && local.bindings.size() == 1
          && local.bindings.get(0) instanceof PendingBinding.Assigned only) {
        addFeeders(only.value(), only.point(), found);
      }
      local.feeders = List.copyOf(found);
    }
    return local.feeders;
  }

  private static void addFeeders(Expr value, LookupPoint point, Set<Local> found) {
    if (value instanceof Expr.Choice choice) {
      choice.values().forEach(one -> addFeeders(one, point, found));
    } else if (value instanceof Expr.Name name) {
      Local local = point.lookup(name.id());
      if (local != null && local.param == null) {
        found.addAll(feeders(local));
      } else if (local != null && mayBeCallback(local)) {
        found.add(local);
      }
    }
  }

  /** A first parameter is self by another name, unless it is annotated or named like a class. */
  private static boolean mayBeCallback(Local local) {
    if (local.param == null) {
      return true;
    }
    boolean instance =
        local.bindings.get(0) instanceof PendingBinding.Known known
            && known.binding() instanceof Binding.Receiver receiver
            && receiver.kind() == Binding.Receiver.Kind.INSTANCE;
    return !local.param.kind().isStarred()
        && !local.name.equals("self")
        && (!instance || local.param.annotation() != null || Naming.suggestsClass(local.name));
  }

  private void add(Local callback, Local called, Via via, Expr.Call call, LookupPoint point) {
    if (mayBeCallback(callback)) {
      Source source = notes.source;
      Site site =
          new Site(
              source.place(call.start()),
              Folding.fold(source, call.start(), call.end()),
              via,
              Arguments.of(Terms.args(call.arguments(), source, value -> Term.Other.UNKNOWN)),
              forwards(call, point),
              callback.param != null && (callback.bindings.size() > 1 || called.stored.size() > 1));
      callback.sites = Local.with(callback.sites, site);
    }
  }

  private static boolean forwards(Expr.Call call, LookupPoint point) {
    boolean starred = false;
    for (Argument argument : call.arguments()) {
      if (argument.stars() > 0) {
        Local local = argument.value() instanceof Expr.Name name ? point.lookup(name.id()) : null;
        Param.Kind own = argument.stars() == 1 ? Param.Kind.VAR_POSITIONAL : Param.Kind.VAR_KEYWORD;
        if (local == null || local.param == null || local.param.kind() != own) {
          return false;
        }
        starred = true;
      }
    }
    return starred;
  }
}
