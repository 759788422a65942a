package org.callablecensus.extractors.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.callablecensus.extractors.facts.ClassFacts;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Variable;
import org.jspecify.annotations.Nullable;

/** A class of the repository, and what it inherits. */
public final class PythonClass extends Ancestor {
  private final CycleGuard guard;
  private final PythonModule module;
  private final int index;
  private final ClassFacts facts;
  private final CycleGuard.Cell[] baseCells;
  private final Map<String, CycleGuard.Cell> inheritedCells = new HashMap<>(0);
  private @Nullable Map<String, ClassFacts.Member> members;
  private @Nullable Set<String> names;
  private @Nullable List<Ancestor> parents;

  PythonClass(CycleGuard guard, PythonModule module, int index) {
    this.guard = guard;
    this.module = module;
    this.index = index;
    this.facts = module.facts().classes().get(index);
    this.baseCells = new CycleGuard.Cell[facts.bases().size()];
    Arrays.setAll(baseCells, i -> new CycleGuard.Cell());
  }

  public PythonModule module() {
    return module;
  }

  /** Its number among the classes of its module. */
  public int index() {
    return index;
  }

  public ClassFacts facts() {
    return facts;
  }

  /** What the class's own body or methods give a name. */
  public ClassFacts.@Nullable Member own(String name) {
    return members().get(name);
  }

  private Map<String, ClassFacts.Member> members() {
    if (members == null) {
      members = new HashMap<>(facts.members().size() * 2);
      for (int i = 0; i < facts.members().size(); i++) {
        members.putIfAbsent(facts.members().get(i).name(), facts.members().get(i));
      }
    }
    return members;
  }

  /** The variables that its body declares. */
  public List<Variable> declaredFields() {
    return new ArrayList<>(facts.members())
        .stream()
            .filter(member -> member.symbol() >= 0 && member.variable() >= 0)
            .map(member -> module.facts().variables().get(member.variable()))
            .filter(variable -> !variable.annotations().isEmpty())
            .toList();
  }

  /** What one of its bases means. */
  public Meaning base(int position) {
    // Guarded, since in "class A(A.Inner)" finding the base asks for the bases.
    return guard.get(baseCells[position], this, position, PythonClass::findBase);
  }

  private Meaning findBase(int position) {
    Meaning base = module.meaningBehindAliases(facts.bases().get(position));
    return base instanceof Meaning.OfClass of && of.type() == this ? Meaning.None.UNKNOWN : base;
  }

  public boolean hasBase(String special) {
    for (int i = 0; i < baseCells.length; i++) {
      if (base(i).is(special)) {
        return true;
      }
    }
    return false;
  }

  /** This class and its ancestors. Not for use while a name is being looked up. */
  public Lineage<Ancestor> lineage() {
    return Lineages.<Ancestor>of(this);
  }

  @Override
  List<Ancestor> parents() {
    if (parents == null) {
      parents = new ArrayList<>(baseCells.length);
      for (int i = 0; i < baseCells.length; i++) {
        Meaning base = base(i);
        if (base instanceof Meaning.OfClass of) {
          parents.add(of.type());
        } else if (!addsNothing(base)) {
          parents.add(new Unread(base, facts.bases().get(i), this));
        }
      }
    }
    return parents;
  }

  private static boolean addsNothing(Meaning base) {
    return base.is("Generic")
        || base.is("Protocol")
        || (base instanceof Meaning.Builtin builtin && builtin.name().equals("object"))
        || (base instanceof Meaning.External external && external.name().equals("abc.ABC"));
  }

  /** Those of its other versions too. */
  @Override
  Set<String> names() {
    if (names == null) {
      List<PythonClass> versions = module.versions().of(this);
      boolean fields = facts.constructor() != ClassFacts.Constructor.WRITTEN;
      boolean altered = isAltered();
      names = versions.size() > 1 || fields || altered ? new HashSet<>() : members().keySet();
      if (names instanceof HashSet<String> all) {
        versions.forEach(version -> all.addAll(version.members().keySet()));
        all.addAll(fields ? Set.of(FIELDS) : Set.of());
        all.addAll(altered ? Set.of(ALTERED) : Set.of());
      }
    }
    return names;
  }

  private boolean isAltered() {
    for (Term.Arg keyword : facts.keywords()) {
      if ("metaclass".equals(keyword.keyword())
          && !(keyword.value() instanceof Term.Ref ref && ref.last().equals("ABCMeta"))) {
        return true;
      }
    }
    int understood = facts.constructor() == ClassFacts.Constructor.WRITTEN ? 0 : 1;
    return facts.decorators().size() > understood
        && facts.decorators().stream()
                .filter(one -> !(module.meaningOfHead(one) instanceof Meaning.Special))
                .toList()
                .size()
            > understood;
  }

  @Override
  String sortKey() {
    return module.path() + ':' + index;
  }

  /** What a dotted name through the class means; absent if no class that can be read has it. */
  Meaning attribute(String name) {
    ClassFacts.Member own = own(name);
    if (own != null && own.symbol() >= 0) {
      Meaning member = module.symbol(own.symbol());
      return member instanceof Meaning.Functions f && f.access() == Meaning.Access.NAME
          ? new Meaning.Functions(f.module(), f.definitions(), Meaning.Access.CLASS, f.certain())
          : member;
    }
    CycleGuard.Cell cell = inheritedCells.computeIfAbsent(name, unused -> new CycleGuard.Cell());
    return guard.get(cell, this, name, PythonClass::inherited);
  }

  private Meaning inherited(String name) {
    Meaning found = Meaning.None.ABSENT;
    for (int i = 0; i < baseCells.length && found == Meaning.None.ABSENT; i++) {
      found = base(i) instanceof Meaning.OfClass of ? of.type().attribute(name) : found;
    }
    return found;
  }
}
