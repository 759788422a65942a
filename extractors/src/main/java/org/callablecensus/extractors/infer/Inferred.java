package org.callablecensus.extractors.infer;

import java.util.List;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.names.Vocabulary;
import org.callablecensus.extractors.types.TypeArgument;
import org.callablecensus.extractors.types.TypeArguments;
import org.callablecensus.extractors.types.WrittenType;
import org.jspecify.annotations.Nullable;

/** One thing that a value may be, such as an instance of a class, a function or a container. */
public sealed interface Inferred {
  /** What has no parts that could be followed. */
  enum Opaque implements Inferred {
    /** The value may be anything. */
    UNKNOWN,
    /** Code outside the repository made it, and may have passed on something of ours. */
    OUTSIDE,
    /** The value's class is known to be none of the repository's. */
    DATA,
    /** What an annotation calls Self, until there is a receiver to take its place. */
    SELF
  }

  record Instance(PythonClass type, TypeArguments arguments) implements Inferred {}

  /** A class of the repository. It is not certain if its name is bound to something else too. */
  record OfClass(PythonClass type, TypeArguments arguments, boolean certain) implements Inferred {}

  /** super() in a method of a class. */
  record Super(PythonClass type) implements Inferred {}

  /**
   * Defs or a lambda, and for a method, the object that it was found on and the class that has it.
   */
  record Defined(
      Meaning.Functions functions, @Nullable Instance receiver, @Nullable PythonClass definer)
      implements Inferred {}

  /** What a Callable annotation describes. */
  record Annotated(WrittenType callable) implements Inferred {}

  /** A module, or a name of Python's or from outside the repository. */
  record Name(Meaning meaning) implements Inferred {
    /** The last part of the name; empty for a module of the repository. */
    public String word() {
      return meaning.word();
    }

    /**
     * Whether it comes from outside both the repository and the modules of Python's that we know.
     */
    public boolean isThirdParty() {
      return meaning instanceof Meaning.External external
          && !Vocabulary.isInLibrary(external.name());
    }

    /** Whether it is known for a class, or spelled like one. */
    public boolean isClass() {
      return meaning instanceof Meaning.Made
          || Vocabulary.isBuiltinClass(word())
          || Naming.isCapWords(word())
          || ContainerKind.named(word()) != null;
    }
  }

  /** One of the library's containers. */
  record Container(ContainerKind kind, List<? extends TypeArgument> arguments)
      implements Inferred {}

  /** A dictionary whose keys a call of TypedDict declares. */
  record TypedDict(WrittenType keys) implements Inferred {}

  /** A method of a container. */
  record Method(Container receiver, String name) implements Inferred {}

  /** What a call of partial made. */
  record Partial(PythonModule module, Call call, Meaning maker) implements Inferred {}
}
