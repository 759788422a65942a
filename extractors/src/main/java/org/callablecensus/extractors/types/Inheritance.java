package org.callablecensus.extractors.types;

import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonClass;

/** Carries type arguments from a class up to one of its ancestors. */
public final class Inheritance {
  /** Through more classes than this, type arguments are not carried. */
  private static final int MAX_STEPS = 64;

  private Inheritance() {}

  /** What an ancestor's type variables stand for, given what those of a class do. */
  public static TypeArguments arguments(PythonClass type, TypeArguments own, PythonClass ancestor) {
    if (type == ancestor || TypeArguments.variables(ancestor).isEmpty()) {
      return type == ancestor ? own : TypeArguments.NONE;
    }
    PythonClass at = type;
    TypeArguments arguments = own;
    for (int step = 0; step < MAX_STEPS && at != ancestor; step++) {
      PythonClass heir = at;
      for (int i = 0; i < heir.facts().bases().size() && at == heir; i++) {
        if (heir.base(i) instanceof Meaning.OfClass base
            && base.type().lineage().contains(ancestor)) {
          at = base.type();
          arguments =
              TypeArguments.of(
                  at,
                  behindAlias(
                      new WrittenType(heir.module(), heir.facts().bases().get(i), arguments)));
        }
      }
    }
    return at == ancestor ? arguments : TypeArguments.NONE;
  }

  private static WrittenType behindAlias(WrittenType base) {
    return base.module().meaningOfHead(base.term()) instanceof Meaning.Alias alias
        ? base.expand(alias)
        : base;
  }
}
