package org.callablecensus.extractors.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.callablecensus.extractors.facts.ClassFacts;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Variable;
import org.jspecify.annotations.Nullable;

/** A class of the repository, and what it inherits. */
public final class PythonClass extends Ancestor {
  /**
   * If a class has more unreadable ancestors than this, only the nearest tell what kind of class it
   * is.
   */
  private static final int MAX_UNREAD = 16;

  private final CycleGuard<Meaning> guard;
  private final PythonModule module;
  private final int index;
  private final ClassFacts facts;
  private final Map<Integer, CycleGuard.Cell<Meaning>> bases = new HashMap<>();
  private final Map<String, CycleGuard.Cell<Meaning>> inherited = new HashMap<>();
  private final Map<String, ClassFacts.Member> members = new HashMap<>();
  private @Nullable Set<String> names;

  PythonClass(CycleGuard<Meaning> guard, PythonModule module, int index) {
    this.guard = guard;
    this.module = module;
    this.index = index;
    this.facts = module.facts().classes().get(index);
    facts.members().forEach(member -> members.putIfAbsent(member.name(), member));
  }

  public PythonModule module() {
    return module;
  }

  /** The class's number among the classes of its module. */
  public int index() {
    return index;
  }

  public ClassFacts facts() {
    return facts;
  }

  /** What the class's own body or methods give a name. */
  public ClassFacts.@Nullable Member own(String name) {
    return members.get(name);
  }

  /** The variables that its body declares. */
  public List<Variable> declaredFields() {
    return facts.members().stream()
        .filter(member -> member.symbol() >= 0 && member.variable() >= 0)
        .map(member -> module.facts().variables().get(member.variable()))
        .filter(variable -> !variable.annotations().isEmpty())
        .toList();
  }

  /** What one of its bases means. */
  public Meaning base(int position) {
    // Guarded, since in "class A(A.Inner)" finding the base asks for the bases.
    Meaning base =
        guard.get(
            bases.computeIfAbsent(position, this::newCell),
            () -> module.meaningBehindAliases(facts.bases().get(position)));
    return base instanceof Meaning.OfClass of && of.type() == this ? Meaning.None.UNKNOWN : base;
  }

  private CycleGuard.Cell<Meaning> newCell(Object part) {
    return new CycleGuard.Cell<>(() -> sortKey() + '.' + part);
  }

  public boolean hasBase(String special) {
    return IntStream.range(0, facts.bases().size()).anyMatch(i -> base(i).is(special));
  }

  /** Whether it has an ancestor from outside the repository whose name passes a test. */
  public boolean extendsOutside(Predicate<String> name) {
    Lineage<Ancestor> at = lineage().find(UNREAD);
    for (int i = 0; at != null && i < MAX_UNREAD; at = at.findNext(UNREAD), i++) {
      if (name.test(((Unread) at.first()).name())) {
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
    List<Ancestor> parents = new ArrayList<>();
    for (int i = 0; i < facts.bases().size(); i++) {
      Meaning base = base(i);
      if (base instanceof Meaning.OfClass of) {
        parents.add(of.type());
      } else if (!addsNothing(base)) {
        parents.add(new Unread(base, facts.bases().get(i), this));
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

  /** The names of the members of this class, and of its other versions. */
  @Override
  Set<String> names() {
    if (names == null) {
      names = new HashSet<>();
      for (PythonClass version : module.versions().of(this)) {
        names.addAll(version.members.keySet());
      }
      names.addAll(
          facts.constructor() == ClassFacts.Constructor.WRITTEN ? Set.of() : Set.of(FIELDS));
      names.addAll(isAltered() ? Set.of(ALTERED) : Set.of());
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
    return facts.decorators().stream()
            .filter(one -> !(module.meaningOfHead(one) instanceof Meaning.Special))
            .count()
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
    return guard.get(inherited.computeIfAbsent(name, this::newCell), () -> inherited(name));
  }

  private Meaning inherited(String name) {
    Meaning found = Meaning.None.ABSENT;
    for (int i = 0; i < facts.bases().size() && found == Meaning.None.ABSENT; i++) {
      found = base(i) instanceof Meaning.OfClass of ? of.type().attribute(name) : found;
    }
    return found;
  }
}
