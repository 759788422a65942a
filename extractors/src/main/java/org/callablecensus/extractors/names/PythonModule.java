package org.callablecensus.extractors.names;

import java.util.HashMap;
import java.util.Map;
import org.callablecensus.extractors.facts.Facts;
import org.callablecensus.extractors.facts.Term;
import org.jspecify.annotations.Nullable;

/** One file of a snapshot, and what its names mean. */
public final class PythonModule {
  /** Ends a cycle of generic aliases. Plain renamings do not count towards it. */
  private static final int MAX_ALIASES = 100;

  private final Modules modules;
  private final String path;
  private final String name;
  private final Facts facts;
  private final Map<String, Integer> globals;
  private final CycleGuard.@Nullable Cell[] cells;
  private final Map<String, Meaning> imports = new HashMap<>();
  private final Map<Integer, PythonClass> classes = new HashMap<>();
  private final StarImports stars;

  PythonModule(Modules modules, String path, String name, Facts facts) {
    this.modules = modules;
    this.path = path;
    this.name = name;
    this.facts = facts;
    this.cells = new CycleGuard.Cell[facts.symbols().size()];
    this.stars = new StarImports(modules, this);
    this.globals = new HashMap<>(facts.globals() * 2);
    for (int i = 0; i < facts.globals(); i++) {
      globals.put(facts.symbols().get(i).name(), i);
    }
  }

  public String path() {
    return path;
  }

  public Facts facts() {
    return facts;
  }

  public PythonClass classAt(int index) {
    return classes.computeIfAbsent(
        index, i -> new PythonClass(modules.guard, this, facts.classes().get(i)));
  }

  /** What the name that a term is, or subscripts, means. */
  public Meaning meaningOfHead(Term term) {
    Term.Ref head = term.head();
    return head == null ? Meaning.None.UNKNOWN : meaning(head);
  }

  /** As {@link #meaningOfHead}, and for an alias, the same of what it stands for. */
  public Meaning meaningBehindAliases(Term term) {
    Meaning meaning = meaningOfHead(term);
    for (int i = 0; i < MAX_ALIASES && meaning instanceof Meaning.Alias alias; i++) {
      meaning = alias.module().meaningOfHead(alias.term());
    }
    return meaning;
  }

  public Meaning meaning(Term.Ref ref) {
    String first = ref.names().get(0);
    Meaning meaning;
    if (ref.symbol() == Term.Ref.UNBOUND) {
      meaning = stars.find(first);
      meaning = meaning == Meaning.None.ABSENT ? unbound(first, ref) : meaning;
    } else {
      meaning = ref.symbol() == Term.Ref.VARIABLE ? Meaning.None.UNKNOWN : symbol(ref.symbol());
    }
    for (int i = 1; i < ref.names().size(); i++) {
      meaning = attribute(meaning, ref.names().get(i));
    }
    return meaning;
  }

  private static Meaning unbound(String first, Term.Ref ref) {
    return ref.names().size() > 1 ? new Meaning.External(first) : Vocabulary.unbound(first);
  }

  /** What the module gives to an importer under a name. */
  public Meaning global(String id) {
    Integer symbol = globals.get(id);
    return symbol == null ? stars.find(id) : symbol(symbol);
  }

  public Meaning symbol(int index) {
    CycleGuard.Cell cell = cells[index];
    if (cell == null) {
      cell = new CycleGuard.Cell(false);
      cells[index] = cell;
    }
    return modules.guard.get(cell, () -> resolve(index));
  }

  private Meaning resolve(int index) {
    Meaning meaning = Bindings.meaning(this, index);
    if (index >= facts.globals() || meaning instanceof Meaning.Special) {
      return meaning;
    }
    String id = facts.symbols().get(index).name();
    Meaning standard = Vocabulary.definedBy(name, id);
    if (standard != null && !(meaning instanceof Meaning.Alias) && !name.equals("collections")) {
      return standard;
    }
    // The fallback after "try: from typing import *" does not hide what that gives.
    Meaning starred = meaning == Meaning.None.UNKNOWN ? stars.find(id) : meaning;
    return starred instanceof Meaning.Special ? starred : meaning;
  }

  StarImports stars() {
    return stars;
  }

  Meaning imported(int level, String dotted) {
    String key = level == 0 ? dotted : level + dotted;
    return imports.computeIfAbsent(key, unused -> modules.find(this, level, dotted));
  }

  Meaning attribute(Meaning owner, String id) {
    if (owner instanceof Meaning.Namespace namespace) {
      return modules.member(namespace, id);
    } else if (owner instanceof Meaning.External external) {
      return Vocabulary.outside(external.name(), id);
    }
    Meaning member = Meaning.None.UNKNOWN;
    if (owner instanceof Meaning.OfClass of) {
      member = of.type().member(id, Meaning.Access.CLASS);
    } else if (owner instanceof Meaning.Receiver receiver) {
      member =
          switch (receiver.kind()) {
            case INSTANCE -> receiver.owner().member(id, Meaning.Access.INSTANCE);
            case CLASS -> receiver.owner().member(id, Meaning.Access.CLASS);
            case SUPER -> receiver.owner().inherited(id, Meaning.Access.INSTANCE);
          };
    }
    return member == Meaning.None.ABSENT ? Meaning.None.UNKNOWN : member;
  }
}
