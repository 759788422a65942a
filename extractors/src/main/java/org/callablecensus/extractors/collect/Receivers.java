package org.callablecensus.extractors.collect;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.tree.Stmt;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether the first parameter of each def in a class body is an instance, a class, or an
 * ordinary parameter.
 */
final class Receivers {
  private static final Set<String> IMPLICIT_CLASSMETHODS =
      Set.of("__new__", "__init_subclass__", "__class_getitem__");

  /** Defs that the body wraps in staticmethod, calls, or uses as decorators. */
  private final Set<String> plainFunctions = new HashSet<>();

  private final Set<String> classmethods = new HashSet<>();

  /** The methods of a zope.interface class are written without self. */
  private final boolean describesInterface;

  Receivers(Stmt.ClassDef owner) {
    describesInterface =
        owner.bases().stream().anyMatch(base -> isInterface(base.value().lastName()));
    for (Stmt statement : owner.body()) {
      if (statement instanceof Stmt.FunctionDef def) {
        for (Expr decorator : def.decorators()) {
          if (decorator instanceof Expr.Name name) {
            plainFunctions.add(name.id());
          }
        }
      } else if (statement instanceof Stmt.Assign assign
          && assign.value() instanceof Expr.Call call
          && call.callee() instanceof Expr.Name callee) {
        String wrapped =
            call.arguments().isEmpty() ? "" : call.arguments().get(0).value().lastName();
        switch (callee.id()) {
          case "staticmethod" -> plainFunctions.add(wrapped);
          case "classmethod" -> classmethods.add(wrapped);
          default -> plainFunctions.add(callee.id());
        }
      }
    }
  }

  /** Null if the first parameter is an ordinary one. */
  Definition.@Nullable Receiver of(Stmt.FunctionDef def, LookupPoint point) {
    List<Param> params = def.header().params();
    if (params.isEmpty() || !params.get(0).kind().isPositional()) {
      return null;
    } else if (IMPLICIT_CLASSMETHODS.contains(def.name().id())
        || classmethods.contains(def.name().id())) {
      return Definition.Receiver.CLASS;
    }
    for (Expr decorator : def.decorators()) {
      String name = point.originalName(decorator);
      if (name.endsWith("staticmethod")) {
        return null;
      } else if (name.contains("classmethod") || name.endsWith("classproperty")) {
        return Definition.Receiver.CLASS;
      }
    }
    boolean plain =
        (describesInterface || plainFunctions.contains(def.name().id()))
            && !params.get(0).target().lastName().equals("self");
    return plain ? null : Definition.Receiver.INSTANCE;
  }

  /** Interface itself, or a name like IReactor. */
  private static boolean isInterface(String base) {
    return base.equals("Interface")
        || (base.length() > 2
            && base.charAt(0) == 'I'
            && Character.isUpperCase(base.charAt(1))
            && Character.isLowerCase(base.charAt(2)));
  }
}
