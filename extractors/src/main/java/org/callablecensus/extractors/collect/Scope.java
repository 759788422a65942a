package org.callablecensus.extractors.collect;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.syntax.Folding;
import org.jspecify.annotations.Nullable;

/** A namespace, by Python's rules. */
final class Scope {
  enum Kind {
    MODULE,
    CLASS,
    FUNCTION,
    COMPREHENSION,
    TYPE_PARAMETERS
  }

  private static final int MAX_QUALIFIED_NAME = 1_000;

  final Kind kind;
  private final @Nullable Scope parent;
  private final String name;

  /** What tells it from other scopes of its name that are no versions of it. */
  private final String version;

  private final Map<String, Local> names = new LinkedHashMap<>();
  private @Nullable String qualifiedName;
  private @Nullable String qualifier;
  private @Nullable String identity;
  private LookupPoint point = new LookupPoint(this, 0);

  /** The class whose body this is. */
  @Nullable ClassNotes owner;

  /** The def or lambda whose body this is. */
  @Nullable FunctionNotes function;

  Scope(Kind kind, @Nullable Scope parent, String name, String version) {
    this.version = version;
    this.kind = kind;
    this.parent = parent;
    this.name = name;
  }

  /** The current point of the walk through this scope. */
  LookupPoint point() {
    if (kind == Kind.CLASS && point.namesBefore() != names.size()) {
      point = new LookupPoint(this, names.size());
    }
    return point;
  }

  /** The name that an assignment here would bind. */
  Local local(String id) {
    return names.computeIfAbsent(id, key -> new Local(id, this, names.size()));
  }

  @Nullable Local own(String id) {
    return names.get(id);
  }

  List<Local> locals() {
    return names.values().stream()
        .filter(local -> local.scope == this && !local.isUnbound())
        .toList();
  }

  void declare(String id, boolean global) {
    Local outer = global ? module().local(id) : enclosing(id);
    if (outer != null) {
      names.putIfAbsent(id, outer);
    }
  }

  /** Looks in the scopes around this one. A class's names are hidden from what it encloses. */
  @Nullable Local enclosing(String id) {

    boolean seesClass = kind == Kind.TYPE_PARAMETERS;
    for (Scope scope = parent; scope != null; scope = scope.parent, seesClass = false) {
      Local local = scope.names.get(id);
      if (local != null && (scope.kind != Kind.CLASS || (seesClass && local.mayBeType()))) {
        return local;
      }
    }
    return null;
  }

  /** The scope in which a walrus here binds. */
  Scope outsideComprehensions() {
    return kind == Kind.COMPREHENSION && parent != null ? parent.outsideComprehensions() : this;
  }

  /** The function, or module, whose call runs the code here. */
  Scope frame() {
    return kind == Kind.FUNCTION || parent == null ? this : parent.frame();
  }

  /** The class of the nearest method around this scope. */
  @Nullable ClassNotes enclosingClass() {
    return parent == null ? null : parent.owner != null ? parent.owner : parent.enclosingClass();
  }

  /** The name of this scope as {@code __qualname__} has it. */
  String qualifiedName() {
    if (qualifiedName == null) {
      qualifiedName = parent == null ? name : parent.qualifier() + name;
    }
    return qualifiedName;
  }

  /** The qualified name of the function, class or module that this is or lies in. */
  String frameName() {
    return name.isEmpty() && parent != null ? parent.frameName() : qualifiedName();
  }

  /** What precedes the qualified name of something defined here. */
  String qualifier() {
    if (qualifier == null) {
      if (kind == Kind.CLASS || kind == Kind.FUNCTION) {
        String own = Folding.shorten(qualifiedName(), MAX_QUALIFIED_NAME);
        qualifier = own.concat(kind == Kind.CLASS ? "." : ".<locals>.");
      } else {
        qualifier = parent == null ? "" : parent.qualifier();
      }
    }
    return qualifier;
  }

  /** A key that all versions of this scope share, whether they stand in branches or in a stub. */
  String identity() {
    if (identity == null) {
      String outer = parent == null ? "" : parent.identity();
      outer = outer.length() > MAX_QUALIFIED_NAME ? Integer.toHexString(outer.hashCode()) : outer;
      identity = parent == null || name.isEmpty() ? outer : outer + '.' + name + version;
    }
    return identity;
  }

  /** An attribute's name as Python stores it: inside class A, __x is _A__x. */
  String mangled(String attribute) {
    if (!Naming.isPrivate(attribute)) {
      return attribute;
    }
    ClassNotes around = owner != null ? owner : enclosingClass();
    return around == null ? attribute : Naming.mangled(around.def().name(), attribute);
  }

  private Scope module() {
    return parent == null ? this : parent.module();
  }
}
