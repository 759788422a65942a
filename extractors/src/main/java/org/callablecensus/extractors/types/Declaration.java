package org.callablecensus.extractors.types;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.rows.Form;
import org.callablecensus.extractors.rows.Reason;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Compatibility;
import org.callablecensus.extractors.signatures.Fit;
import org.callablecensus.extractors.signatures.Type;
import org.callablecensus.extractors.signatures.Verdict;
import org.jspecify.annotations.Nullable;

/** What the annotation of a callback says, seen through unions, wrappers and aliases. */
public final class Declaration {
  /**
   * A precise Callable or a protocol among its members.
   *
   * @param union the alias that names it together with other such members, if one does
   */
  record Member(
      DeclaredType type,
      WrittenType written,
      @Nullable PythonClass protocol,
      @Nullable WrittenType union) {
    Member(DeclaredType type, WrittenType written, @Nullable PythonClass protocol) {
      this(type, written, protocol, null);
    }

    Reason reasonWithoutNames() {
      return type.reasonWithoutNames();
    }

    Member within(WrittenType alias) {
      return new Member(type, written, protocol, alias);
    }
  }

  public static final Declaration NONE = new Declaration(null);

  private static final Comparator<@Nullable Member> LEAST_FIRST =
      Comparator.nullsFirst(
          Comparator.comparing((Member member) -> member.type.category())
              .thenComparing(member -> member.protocol != null)
              .thenComparing(Member::reasonWithoutNames, Comparator.reverseOrder()));

  private final @Nullable WrittenType annotation;

  /**
   * The Callables that are written in the annotation itself, and not in the aliases that it names.
   */
  final List<CallableForm> callables = new ArrayList<>();

  private final List<CallbackProtocol> protocols = new ArrayList<>();
  private final List<Declaration> versions = new ArrayList<>();

  /** What the aliases and classes that it names say, which all their uses share. */
  private final List<Declaration> parts = new ArrayList<>();

  private final Set<Form> forms = EnumSet.noneOf(Form.class);
  private final List<CallableType> protocolTypes = new ArrayList<>();
  private @Nullable List<CallableType> types;

  /** The member that needs the most if no call passes a parameter by name. */
  private @Nullable Member neediest;

  boolean holdsClass;

  /** A str is among its members. */
  boolean holdsText;

  /** The member that needs the most as it is written. */
  @Nullable Member decider;

  /** The first of its members that is a loose Callable. */
  @Nullable WrittenType loose;

  /** Whether the annotation also allows something whose way of being called is not known. */
  boolean open;

  Declaration(@Nullable WrittenType annotation) {
    this.annotation = annotation;
    this.types = annotation != null ? null : List.of(); // Threads share NONE.
  }

  public static Declaration of(PythonModule module, @Nullable Term annotation) {
    return annotation == null ? NONE : DeclarationReader.read(new WrittenType(module, annotation));
  }

  /** What several versions of one thing say together. */
  public static Declaration of(List<WrittenType> annotations) {
    if (annotations.size() < 2) {
      return annotations.isEmpty() ? NONE : DeclarationReader.read(annotations.get(0));
    }
    List<Declaration> versions = annotations.stream().map(DeclarationReader::read).toList();
    Declaration deciding = versions.get(0);
    for (Declaration version : versions) {
      deciding = version.saysLessThan(deciding) ? deciding : version;
    }
    Declaration all = new Declaration(deciding.annotation);
    all.decider = deciding.decider;
    versions.forEach(all::include);
    all.versions.addAll(versions);
    return all;
  }

  void include(Declaration part) {
    parts.add(part);
    forms.addAll(part.forms);
    protocols.addAll(part.protocols);
    holdsClass |= part.holdsClass;
    holdsText |= part.holdsText;
    loose = loose == null ? part.loose : loose;
    open |= part.open;

    if (part.decider != null) {
      add(part.decider);
      add(requireNonNull(part.neediest));
    }
  }

  private boolean saysLessThan(Declaration other) {
    int order = LEAST_FIRST.compare(decider, other.decider);
    return order < 0 || (order == 0 && declared().saysLessThan(other.declared()));
  }

  void add(CallableForm callable, WrittenType written) {
    callables.add(callable);
    forms.add(callable.form());
    if (!callable.form().isLoose() && callable.form() != Form.INVALID) {
      add(new Member(DeclaredType.of(callable), written, null));
    } else if (loose == null) {
      loose = written;
    }
  }

  void add(CallbackProtocol protocol, PythonClass type, WrittenType written) {
    protocols.add(protocol);
    protocolTypes.addAll(protocol.versions());
    add(new Member(DeclaredType.of(protocol), written, type));
  }

  private void add(Member member) {
    neediest =
        neediest == null || member.reasonWithoutNames().compareTo(neediest.reasonWithoutNames()) < 0
            ? member
            : neediest;
    decider = LEAST_FIRST.compare(member, decider) > 0 ? member : decider;
  }

  int members() {
    return callables.size() + protocols.size();
  }

  public boolean isCallable() {
    return !forms.isEmpty() || !protocols.isEmpty();
  }

  /** In a union, the member that needs the most decides. */
  public Declared declared() {
    if (decider != null) {
      return decider.protocol != null ? Declared.PROTOCOL : Declared.PRECISE;
    } else if (!forms.isEmpty()) {
      return Declared.LOOSE;
    } else if (holdsClass) {
      return Declared.CLASS;
    }
    return annotation != null ? Declared.OTHER : Declared.NONE;
  }

  /** The precise Callable or protocol that needs the most as it is written; null if it has none. */
  public @Nullable DeclaredType decidingType() {
    return decider == null ? null : decider.type;
  }

  /** The one that needs the most if no call passes a parameter by name; null if it has none. */
  public @Nullable DeclaredType neediestType() {
    return neediest == null ? null : neediest.type;
  }

  /** The return type of its loose Callable, with a type argument filled in; else Any. */
  public Type looseReturns() {
    WrittenType returns = loose == null ? null : new CallableForm(loose).returns();
    if (returns == null) {
      return Type.ANY;
    }
    WrittenType filled =
        requireNonNullElse(
            returns.arguments().written(returns.module().meaningOfHead(returns.term())), returns);
    return Types.of(filled.module(), filled.term());
  }

  /** Whether it is precise or a protocol in one version, and loose in another. */
  public boolean isPartlyLoose() {
    return decider != null && versions.stream().anyMatch(one -> one.declared() == Declared.LOOSE);
  }

  /** Whether it is a union of several callable types, of which a function need fit only one. */
  public boolean offersAChoice() {
    return versions.isEmpty()
        ? types().size() > 1
        : versions.stream().anyMatch(Declaration::offersAChoice);
  }

  /** Whether a string may stand in its place, as the name of a callable. */
  public boolean allowsText() {
    return holdsText;
  }

  /** Whether it is a type variable, which each use fills with another type. */
  public boolean isVariable() {
    return annotation != null && annotation.isVariableOf(annotation.term());
  }

  /** The source of the version that decides; null if there is none. */
  public @Nullable String text() {
    return annotation == null ? null : annotation.text();
  }

  public List<CallbackProtocol> protocols() {
    return protocols;
  }

  /** The form of the Callable in it that says most; null if it has none. */
  public @Nullable Form form() {
    return forms.stream()
        .max(Comparator.comparing((Form form) -> !form.isLoose()).thenComparing(form -> form))
        .orElse(null);
  }

  /** Whether a call binds to any version. */
  public Verdict fits(Arguments call) {
    if (decider == null) {
      return Verdict.UNKNOWN;
    }
    Verdict verdict = versions.isEmpty() ? fitsUnion(call) : Verdict.NO;
    for (int i = 0; i < versions.size() && verdict != Verdict.YES; i++) {
      verdict = verdict.or(versions.get(i).fitsUnion(call));
    }
    return verdict;
  }

  /** A call may follow a test of which member of a union it has, so the members must agree. */
  private Verdict fitsUnion(Arguments call) {
    return allowingOthers(
        types().stream()
            .map(type -> Fit.of(call, type))
            .reduce(Verdict::agreed)
            .orElse(Verdict.NO));
  }

  /** Each signature that it may have; none unless all are known. */
  public List<CallableType> signatures() {
    return open || holdsClass || forms.stream().anyMatch(Form::isLoose) ? List.of() : types();
  }

  /** Whether a function is compatible with any member. */
  public Verdict accepts(CallableType function) {
    Verdict verdict = isCallable() ? Verdict.NO : Verdict.UNKNOWN;
    for (CallableType type : types()) {
      verdict = verdict.or(Compatibility.of(function, type));
    }
    return allowingOthers(verdict);
  }

  private Verdict allowingOthers(Verdict verdict) {
    return open || holdsClass || forms.contains(Form.INVALID)
        ? verdict.or(Verdict.UNKNOWN)
        : verdict;
  }

  /** Each different shape among its members. */
  private List<CallableType> types() {
    if (types == null) {
      Stream<CallableType> own =
          callables.stream().filter(one -> one.form() != Form.INVALID).map(CallableForm::type);
      List<Declaration> callable = parts.stream().filter(Declaration::isCallable).toList();
      types =
          callables.isEmpty() && protocolTypes.isEmpty() && callable.size() == 1
              ? callable.get(0).types()
              : Stream.concat(
                      Stream.concat(own, protocolTypes.stream()).map(CallableType::shape),
                      callable.stream().flatMap(part -> part.types().stream()))
                  .distinct()
                  .toList();
    }
    return types;
  }
}
