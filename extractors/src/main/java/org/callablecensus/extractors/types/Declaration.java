package org.callablecensus.extractors.types;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.Category;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.rows.Form;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Compatibility;
import org.callablecensus.extractors.signatures.Fit;
import org.callablecensus.extractors.signatures.Verdict;
import org.jspecify.annotations.Nullable;

/** What the annotation of a callback says, seen through unions, wrappers and aliases. */
public final class Declaration {
  public static final Declaration NONE = new Declaration(false);

  private final boolean annotated;
  final List<CallableForm> callables = new ArrayList<>();
  final List<CallbackProtocol> protocols = new ArrayList<>();
  private final List<Declaration> versions = new ArrayList<>();
  private @Nullable List<CallableType> types;
  boolean holdsClass;

  /** It also allows something whose way of being called is not known. */
  boolean open;

  Declaration(boolean annotated) {
    this.annotated = annotated;
    this.types = annotated ? null : List.of(); // Threads share NONE.
  }

  public static Declaration of(PythonModule module, @Nullable Term annotation) {
    return annotation == null ? NONE : DeclarationReader.read(new WrittenType(module, annotation));
  }

  /** What several versions of one thing say together. */
  public static Declaration of(List<WrittenType> annotations) {
    if (annotations.size() < 2) {
      return annotations.isEmpty() ? NONE : DeclarationReader.read(annotations.get(0));
    }
    Declaration all = new Declaration(true);
    for (WrittenType annotation : annotations) {
      Declaration version = DeclarationReader.read(annotation);
      all.versions.add(version);
      all.callables.addAll(version.callables);
      all.protocols.addAll(version.protocols);
      all.holdsClass |= version.holdsClass;
      all.open |= version.open;
    }
    return all;
  }

  public boolean isCallable() {
    return !callables.isEmpty() || !protocols.isEmpty();
  }

  /** In a union, the member that needs the most decides. */
  public Declared declared() {
    Category most = category();
    if (most != null) {
      boolean protocol = protocols.stream().anyMatch(member -> member.category() == most);
      return protocol ? Declared.PROTOCOL : Declared.PRECISE;
    } else if (!callables.isEmpty()) {
      return Declared.LOOSE;
    } else if (holdsClass) {
      return Declared.CLASS;
    }
    return annotated ? Declared.OTHER : Declared.NONE;
  }

  /** Null unless it is precise or a protocol. */
  public @Nullable Category category() {
    Category most = null;
    for (CallableForm callable : callables) {
      most = callable.form().isLoose() ? most : greater(most, callable.form().category());
    }
    for (CallbackProtocol protocol : protocols) {
      most = greater(most, protocol.category());
    }
    return most;
  }

  private static @Nullable Category greater(@Nullable Category a, @Nullable Category b) {
    return a == null || (b != null && b.compareTo(a) > 0) ? b : a;
  }

  public List<CallbackProtocol> protocols() {
    return protocols;
  }

  /** The form of the Callable in it that says most; null if it has none. */
  public @Nullable Form form() {
    return callables.stream()
        .map(CallableForm::form)
        .max(Comparator.comparing((Form form) -> !form.isLoose()).thenComparing(form -> form))
        .orElse(null);
  }

  /** Whether a call binds to any version. */
  public Verdict fits(Arguments call) {
    if (category() == null) {
      return Verdict.UNKNOWN;
    }
    return versions.isEmpty()
        ? fitsUnion(call)
        : versions.stream().map(version -> version.fitsUnion(call)).reduce(Verdict.NO, Verdict::or);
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
    return open || holdsClass || callables.stream().anyMatch(callable -> callable.form().isLoose())
        ? List.of()
        : types();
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
    boolean invalid = callables.stream().anyMatch(callable -> callable.form() == Form.INVALID);
    return open || holdsClass || invalid ? verdict.or(Verdict.UNKNOWN) : verdict;
  }

  private List<CallableType> types() {
    if (types == null) {
      types = new ArrayList<>();
      for (CallableForm callable : callables) {
        if (callable.form() != Form.INVALID) {
          types.add(callable.type());
        }
      }
      for (CallbackProtocol protocol : protocols) {
        types.addAll(protocol.versions());
      }
    }
    return types;
  }
}
