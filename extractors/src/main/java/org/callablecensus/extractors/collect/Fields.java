package org.callablecensus.extractors.collect;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.callablecensus.extractors.facts.ClassFacts;
import org.callablecensus.extractors.tree.Argument;
import org.callablecensus.extractors.tree.Expr;
import org.jspecify.annotations.Nullable;

/** Tells, by spelling, which members of a class are fields that a constructor is made from. */
final class Fields {
  private static final Set<String> MODERN_ATTRS = Set.of("define", "frozen", "mutable");
  private static final Set<String> OLD_ATTRS = Set.of("s", "attrs", "attributes");
  private static final Set<String> MAKERS = Set.of("ib", "attrib", "attr", "field", "Field");

  private final ClassNotes owner;
  ClassFacts.Constructor constructor = ClassFacts.Constructor.WRITTEN;
  private boolean annotationsCount = true;
  private boolean keywordOnly;

  Fields(ClassNotes owner) {
    this.owner = owner;
    for (Expr decorator : owner.def().decorators()) {
      Expr.Call call = decorator instanceof Expr.Call made ? made : null;
      String name = owner.bases().originalName(call == null ? decorator : call.callee());
      boolean attrs = MODERN_ATTRS.contains(name) || OLD_ATTRS.contains(name);
      if ((attrs || name.endsWith("dataclass")) && !says(call, "init", "False")) {
        constructor =
            attrs ? ClassFacts.Constructor.FROM_PUBLIC_NAMES : ClassFacts.Constructor.FROM_FIELDS;
        annotationsCount = !OLD_ATTRS.contains(name) || says(call, "auto_attribs", "True");
        keywordOnly = says(call, "kw_only", "True");
      }
    }
    boolean namedTuple = !owner.tupleFields().isEmpty();
    for (Argument base : owner.def().bases()) {
      namedTuple |= owner.bases().originalName(base.value()).equals("NamedTuple");
    }
    constructor = namedTuple ? ClassFacts.Constructor.FROM_FIELDS : constructor;
  }

  /** The type in "x = attr.ib(type=T)"; null for any other value. */
  static @Nullable Argument declaredType(Expr value, LookupPoint point) {
    if (value instanceof Expr.Call call && MAKERS.contains(point.originalName(call.callee()))) {
      for (Argument argument : call.arguments()) {
        if ("type".equals(argument.keyword())) {
          return argument;
        }
      }
    }
    return null;
  }

  /** Ask for the members of the body in their order. */
  ClassFacts.Field of(Local member) {
    if (!owner.tupleFields().isEmpty()) {
      return member.order < owner.tupleFields().size()
          ? ClassFacts.Field.POSITIONAL
          : ClassFacts.Field.NONE;
    }
    Expr.Call maker =
        !member.bindings.isEmpty()
                && member.bindings.get(0) instanceof PendingBinding.Assigned assigned
                && assigned.value() instanceof Expr.Call call
                && MAKERS.contains(owner.bases().originalName(call.callee()))
            ? call
            : null;
    String type = annotation(member);
    keywordOnly |= "KW_ONLY".equals(type);
    if ("KW_ONLY".equals(type)
        || "ClassVar".equals(type)
        || (maker == null && (type == null || !annotationsCount))) {
      return ClassFacts.Field.NONE;
    } else if (says(maker, "init", "False")) {
      return ClassFacts.Field.NOT_TAKEN;
    }
    return keywordOnly || says(maker, "kw_only", "True")
        ? ClassFacts.Field.KEYWORD
        : ClassFacts.Field.POSITIONAL;
  }

  /** From a field specifier that is its value, or stands in its Annotated; empty if it has none. */
  static String alias(Local member, Values values) {
    List<Expr> specifiers = new ArrayList<>();
    if (!member.bindings.isEmpty()
        && member.bindings.get(0) instanceof PendingBinding.Assigned assigned) {
      specifiers.add(assigned.value());
    }
    if (!member.declarations.isEmpty()
        && member.declarations.get(0).annotation() instanceof Expr.Subscript annotated) {
      specifiers.addAll(annotated.items());
    }
    for (Expr specifier : specifiers) {
      for (Argument option :
          specifier instanceof Expr.Call call ? call.arguments() : List.<Argument>of()) {
        if ("alias".equals(option.keyword()) || "validation_alias".equals(option.keyword())) {
          return values.key(option.value());
        }
      }
    }
    return "";
  }

  /** The name at the head of its annotation in the class body; null if it has none there. */
  private @Nullable String annotation(Local member) {
    if (member.declarations.isEmpty()
        || member.declarations.get(0).point().scope() != owner.body()) {
      return null;
    }
    Expr type = member.declarations.get(0).annotation();
    return owner
        .bases()
        .originalName(type instanceof Expr.Subscript generic ? generic.value() : type);
  }

  private static boolean says(Expr.@Nullable Call call, String keyword, String constant) {
    return call != null
        && call.arguments().stream()
            .anyMatch(
                one -> keyword.equals(one.keyword()) && one.value().lastName().equals(constant));
  }
}
