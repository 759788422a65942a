package org.callablecensus.extractors.names;

import java.util.List;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Variable;
import org.jspecify.annotations.Nullable;

/** What a name stands for. */
public sealed interface Meaning {
  default boolean is(String special) {
    return this instanceof Special form && form.name().equals(special);
  }

  /** The last part of a name of Python's or from outside the repository; else empty. */
  default String word() {
    if (this instanceof External external) {
      return external.last();
    } else if (this instanceof Builtin builtin) {
      return builtin.name();
    }
    return this instanceof Special special ? special.name() : "";
  }

  /** The two ways to have no meaning. */
  enum None implements Meaning {
    /** What only running the code would reveal. */
    UNKNOWN,
    /** No such name: the answer of a module or class that lacks it, and of a cycle. */
    ABSENT
  }

  /** A name of typing or collections.abc, or one of mypy's argument constructors. */
  record Special(String name) implements Meaning {}

  record Builtin(String name) implements Meaning {}

  /** A dotted name outside the repository, or a name that nothing binds. */
  record External(String name) implements Meaning {
    public String last() {
      return name.substring(name.lastIndexOf('.') + 1);
    }
  }

  /**
   * A module or package of the repository.
   *
   * @param stem its path without the extension or __init__
   * @param name what an absolute import called it; empty after a relative one
   */
  record Namespace(String stem, String name, PythonModule importer) implements Meaning {}

  /** A class. It is not certain if its name is bound to something else as well. */
  record OfClass(PythonClass type, boolean certain) implements Meaning {}

  /** The defs of one name. They are not certain if it is bound to something else as well. */
  record Functions(
      PythonModule module, List<Definition> definitions, Access access, boolean certain)
      implements Meaning {
    /** Whether a def's first parameter is filled before the caller's arguments are. */
    public boolean binds(Definition def) {
      boolean isStatic =
          def.name().equals("__new__") || (def.owner() >= 0 && def.receiver() == null);
      return switch (access) {
        case NAME -> false;
        case CLASS -> !isStatic && def.receiver() == Definition.Receiver.CLASS;
        case INSTANCE -> !isStatic;
        case NEW -> true;
      };
    }
  }

  /** How a function was reached, which decides whether its first parameter is already bound. */
  enum Access {
    NAME,
    CLASS,
    INSTANCE,
    /** The function is __new__, reached by calling the class. */
    NEW
  }

  /** An alias. It is not certain if its name is bound to something else as well. */
  record Alias(PythonModule module, Term term, List<Integer> typeParams, boolean certain)
      implements Meaning {}

  /**
   * A TypeVar, TypeVarTuple or ParamSpec: one written after no, one or two stars.
   *
   * @param bounds its bound or its constraints
   * @param fallback its default
   */
  record TypeVariable(
      PythonModule module, int symbol, int stars, List<Term> bounds, @Nullable Term fallback)
      implements Meaning {
    public boolean isSame(TypeVariable other) {
      return module == other.module && symbol == other.symbol;
    }
  }

  /** A call of NamedTuple, TypedDict or NewType. */
  record Made(PythonModule module, Term term) implements Meaning {}

  /** A variable of a module. */
  record OfVariable(PythonModule module, int index) implements Meaning {
    public Variable variable() {
      return module.facts().variables().get(index);
    }
  }
}
