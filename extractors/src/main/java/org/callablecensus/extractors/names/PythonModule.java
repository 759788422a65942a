package org.callablecensus.extractors.names;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.callablecensus.extractors.facts.Facts;
import org.callablecensus.extractors.facts.Symbol;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Value;
import org.jspecify.annotations.Nullable;

/** One file of a snapshot, and what its names mean. */
public final class PythonModule {
  /** Ends a cycle of generic aliases. Plain renamings do not count towards it. */
  private static final int MAX_ALIASES = 100;

  final IdentityHashMap<ModuleCache<?, ?>, IdentityHashMap<Object, Object>> caches =
      new IdentityHashMap<>();

  private final Modules modules;
  private final String path;
  private final String name;
  private final Facts facts;

  /** What each symbol means, once that is final, which spares most lookups the guard. */
  private final @Nullable Meaning[] meanings;

  private final Map<String, Integer> globals;
  private final Map<Integer, CycleGuard.Cell<Meaning>> cells = new HashMap<>();
  private final Map<String, Meaning> imports = new HashMap<>();
  private final Map<Integer, PythonClass> classes = new HashMap<>();
  private final Versions versions = new Versions(this);
  private final @Nullable String twin;
  private final StarImports stars;

  PythonModule(Modules modules, String path, @Nullable String twin, String name, Facts facts) {
    this.twin = twin;

    this.modules = modules;
    this.path = path;
    this.name = name;
    this.facts = facts;
    this.meanings = new Meaning[facts.symbols().size()];

    this.stars = new StarImports(modules, this);
    this.globals = new HashMap<>(facts.globals().size() * 2);
    for (int i = 0; i < facts.globals().size(); i++) {
      globals.put(facts.globals().get(i), i);
    }
  }

  public String path() {
    return path;
  }

  /** The name by which it is imported. */
  public String dottedName() {
    return modules.index.dottedName(path);
  }

  public Facts facts() {
    return facts;
  }

  public PythonClass classAt(int index) {
    return classes.computeIfAbsent(index, key -> new PythonClass(modules.guard, this, index));
  }

  public Versions versions() {
    return versions;
  }

  /** The stub beside this module, or the module beside this stub; null if there is none. */
  public @Nullable PythonModule twin() {
    return twin == null ? null : modules.load(twin);
  }

  boolean isStub() {
    return ModuleIndex.isStub(path);
  }

  Set<String> globalNames() {
    return globals.keySet();
  }

  /** The variable that holds one of its own names; -1 if there is none. */
  public int globalVariable(String id) {
    Integer symbol = globals.get(id);
    return symbol == null ? -1 : facts().symbols().get(symbol).variable();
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

  /** What one name means, which is a symbol or {@link Term.Ref#UNBOUND}. */
  public Meaning meaning(int symbol, String id) {
    if (symbol >= 0) {
      return symbol(symbol);
    }
    Meaning starred = stars.find(id);
    return starred == Meaning.None.ABSENT ? Vocabulary.unbound(id) : starred;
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
    Meaning known = meanings[index];
    if (known != null) {
      return known;
    }
    CycleGuard.Cell<Meaning> cell =
        cells.computeIfAbsent(index, key -> new CycleGuard.Cell<>(() -> path + ':' + key));
    Meaning meaning = modules.guard.get(cell, () -> resolve(index));
    if (cell.isOpen()) {
      return meaning;
    }
    known = orVariable(facts.symbols().get(index), meaning);
    meanings[index] = known;
    return known;
  }

  private Meaning resolve(int index) {
    Meaning meaning = Bindings.meaning(this, index);
    if (index >= globals.size() || meaning instanceof Meaning.Special) {
      return meaning;
    }
    String id = facts().symbols().get(index).name();
    Meaning standard = Vocabulary.definedBy(name, id);
    if (standard != null && !(meaning instanceof Meaning.Alias) && !name.equals("collections")) {
      return standard;
    }
    // The fallback after "try: from typing import *" does not hide what that gives.
    Meaning starred = meaning == Meaning.None.UNKNOWN ? stars.find(id) : meaning;
    return starred instanceof Meaning.Special ? starred : meaning;
  }

  /** A name that is no type stands for its own variable, unless it only renames something. */
  private Meaning orVariable(Symbol symbol, Meaning meaning) {
    int variable = symbol.variable();
    boolean own =
        meaning instanceof Meaning.None
            || (meaning instanceof Meaning.OfVariable && symbol.bindings().size() > 1)
            || (variable >= 0
                && symbol.bindings().size() > 1
                && isReplaceable(meaning)
                && facts.variables().get(variable).values().stream()
                    .anyMatch(PythonModule::isParameter))
            || (variable < facts().declared()
                && (meaning instanceof Meaning.Functions || meaning instanceof Meaning.OfVariable));
    return variable >= 0 && own ? new Meaning.OfVariable(this, variable) : meaning;
  }

  /** Whether it may be the default of a hook, which a function replaces by its parameter. */
  private static boolean isReplaceable(Meaning meaning) {
    return meaning instanceof Meaning.Functions
        || meaning instanceof Meaning.Builtin
        || meaning instanceof Meaning.External;
  }

  private static boolean isParameter(Value value) {
    return value instanceof Value.OfParameter
        || (value instanceof Value.OneOf choice
            && choice.ways().stream().anyMatch(PythonModule::isParameter));
  }

  StarImports stars() {
    return stars;
  }

  Meaning imported(int level, String dotted) {
    return imports.computeIfAbsent(level + dotted, key -> modules.find(this, level, dotted));
  }

  /** What a dotted name means, as far as it leads through modules and classes. */
  public Meaning attribute(Meaning owner, String id) {
    if (owner instanceof Meaning.Namespace namespace) {
      return modules.member(namespace, id);
    } else if (owner instanceof Meaning.External external) {
      return Vocabulary.outside(external.name(), id);
    }
    Meaning member =
        owner instanceof Meaning.OfClass of ? of.type().attribute(id) : Meaning.None.UNKNOWN;
    return member == Meaning.None.ABSENT ? Meaning.None.UNKNOWN : member;
  }
}
