package org.callablecensus.extractors.names;

import java.util.List;
import java.util.Set;
import org.callablecensus.extractors.facts.Term;

/**
 * A class or one of its bases: either a {@link PythonClass} of the repository, or a base from
 * outside that cannot be read.
 */
public abstract class Ancestor extends Lineage.Node<Ancestor> {
  // Marks that a lineage can be searched for as for names.

  /** A base that cannot be read. */
  public static final String UNREAD = "<unread>";

  /** A class whose constructor is made from its fields. */
  public static final String FIELDS = "<fields>";

  /** A class with a decorator or a metaclass, which may change what a call of it takes. */
  public static final String ALTERED = "<altered>";

  /** A base that cannot be read, and the class that lists it. */
  public static final class Unread extends Ancestor {
    private static final Set<String> NAMES = Set.of(UNREAD);

    public final Meaning meaning;
    public final Term term;
    public final PythonClass heir;

    Unread(Meaning meaning, Term term, PythonClass heir) {
      this.meaning = meaning;
      this.term = term;
      this.heir = heir;
    }

    /** The last part of its name, as the module that defines it has it if that is known. */
    public String name() {
      return meaning.word();
    }

    @Override
    List<Ancestor> parents() {
      return List.of();
    }

    @Override
    Set<String> names() {
      return NAMES;
    }

    @Override
    String sortKey() {
      return "";
    }
  }
}
