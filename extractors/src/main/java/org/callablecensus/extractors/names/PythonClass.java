package org.callablecensus.extractors.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.callablecensus.extractors.facts.ClassFacts;
import org.callablecensus.extractors.facts.Term;
import org.jspecify.annotations.Nullable;

/** A class of the repository, and what it inherits. */
public final class PythonClass {
  private final CycleGuard guard;
  private final List<CycleGuard.Cell> baseCells = new ArrayList<>(1);

  private final PythonModule module;
  private final ClassFacts facts;
  private final Map<String, Integer> members = new HashMap<>();

  PythonClass(CycleGuard guard, PythonModule module, ClassFacts facts) {
    this.guard = guard;
    facts.bases().forEach(base -> baseCells.add(new CycleGuard.Cell(false)));
    this.module = module;
    this.facts = facts;
    facts.members().forEach(i -> members.put(module.facts().symbols().get(i).name(), i));
  }

  public PythonModule module() {
    return module;
  }

  public ClassFacts facts() {
    return facts;
  }

  /** The symbol that the class's own body binds to a name. */
  public @Nullable Integer ownSymbol(String name) {
    return members.get(name);
  }

  private List<Meaning> bases() {
    List<Meaning> bases = new ArrayList<>(baseCells.size());
    for (Term term : facts.bases()) {
      // Guarded, since in "class A(A.Inner)" finding the base asks for the bases.
      bases.add(guard.get(baseCells.get(bases.size()), () -> base(term)));
    }
    return bases;
  }

  private Meaning base(Term term) {
    Meaning base = module.meaningBehindAliases(term);
    return base instanceof Meaning.OfClass of && of.type() == this ? Meaning.None.UNKNOWN : base;
  }

  public boolean hasBase(String special) {
    for (Meaning base : bases()) {
      if (base.is(special)) {
        return true;
      }
    }
    return false;
  }

  /** This class and its ancestors, each before its bases and from left to right. */
  public List<Meaning> lineage() {
    List<Meaning> order = new ArrayList<>();
    visit(new Meaning.OfClass(this, true), new HashSet<>(), order);
    Collections.reverse(order);
    return order;
  }

  private static void visit(Meaning type, Set<PythonClass> seen, List<Meaning> order) {
    if (type instanceof Meaning.OfClass of) {
      if (!seen.add(of.type())) {
        return;
      }
      List<Meaning> bases = of.type().bases();
      for (int i = bases.size() - 1; i >= 0; i--) {
        visit(bases.get(i), seen, order);
      }
    }
    if (!addsNothing(type)) {
      order.add(type);
    }
  }

  private static boolean addsNothing(Meaning base) {
    return base.is("Generic")
        || base.is("Protocol")
        || (base instanceof Meaning.Builtin builtin && builtin.name().equals("object"))
        || (base instanceof Meaning.External external && external.name().equals("abc.ABC"));
  }

  /** Absent if no class has it, and unknown if a class that we cannot read may have it. */
  public Meaning member(String name, Meaning.Access access) {
    Integer own = members.get(name);
    return own != null ? accessed(module.symbol(own), access, true) : inherited(name, access);
  }

  Meaning inherited(String name, Meaning.Access access) {
    boolean certain = true;
    for (Meaning ancestor : lineage()) {
      if (!(ancestor instanceof Meaning.OfClass of)) {
        return Meaning.None.UNKNOWN;
      }
      PythonClass type = of.type();
      Integer symbol = type.members.get(name);
      certain &= of.certain();
      if (symbol != null && type != this) {
        return accessed(type.module.symbol(symbol), access, certain);
      } else if (symbol == null && name.equals("__init__") && type.mayGetConstructor()) {
        return Meaning.None.UNKNOWN;
      }
    }
    return Meaning.None.ABSENT;
  }

  /** A decorator such as dataclass writes a constructor that is not in the source. */
  private boolean mayGetConstructor() {
    for (Term decorator : facts.decorators()) {
      if (!(module.meaningOfHead(decorator) instanceof Meaning.Special)) {
        return true;
      }
    }
    return false;
  }

  private static Meaning accessed(Meaning member, Meaning.Access access, boolean certain) {
    if (member instanceof Meaning.Functions f) {
      Meaning.Access how = f.access() == Meaning.Access.INSTANCE ? f.access() : access;
      return new Meaning.Functions(f.module(), f.definitions(), how, certain && f.certain());
    }
    // A lambda in a class body would be bound like a method.
    return member instanceof Meaning.Made ? Meaning.None.UNKNOWN : member;
  }
}
