package org.callablecensus.extractors.classify;

import java.util.List;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Signature;
import org.callablecensus.extractors.types.Definitions;
import org.jspecify.annotations.Nullable;

/**
 * The defs that calling something runs.
 *
 * @param certain their parameters are the ones that a caller meets
 */
record Target(
    PythonModule module, List<Definition> definitions, Meaning.Access access, boolean certain) {

  /** Null if they are not known. */
  static @Nullable Target of(Meaning meaning) {
    if (meaning instanceof Meaning.Functions functions) {
      return isProperty(functions) ? null : of(functions, functions.access(), true);
    } else if (meaning instanceof Meaning.OfClass of) {
      return constructor(of.type(), of.certain());
    } else if (meaning instanceof Meaning.Receiver cls
        && cls.kind() == Binding.Receiver.Kind.CLASS) {
      return constructor(cls.owner(), true);
    } else if (meaning instanceof Meaning.Made made && made.term() instanceof Term.Lambda lambda) {
      Definition def = made.module().facts().definitions().get(lambda.definition());
      return new Target(made.module(), List.of(def), Meaning.Access.NAME, true);
    }
    return null;
  }

  private static boolean isProperty(Meaning.Functions functions) {
    return Definitions.isDecorated(functions.definitions().get(0), "property", "setter", "getter");
  }

  private static Target of(Meaning.Functions functions, Meaning.Access access, boolean certain) {
    PythonModule module = functions.module();
    boolean plain =
        functions.definitions().stream().allMatch(def -> Definitions.keepsSignature(module, def));
    return new Target(
        module, functions.definitions(), access, certain && plain && functions.certain());
  }

  private static @Nullable Target constructor(PythonClass type, boolean certain) {
    Meaning init = type.member("__init__", Meaning.Access.INSTANCE);
    Meaning allocator = type.member("__new__", Meaning.Access.CLASS);
    boolean plain = certain && !hasMetaclass(type);
    if (init instanceof Meaning.Functions functions) {
      return of(
          functions, Meaning.Access.INSTANCE, plain && !(allocator instanceof Meaning.Functions));
    } else if (allocator instanceof Meaning.Functions functions) {
      return of(functions, Meaning.Access.NEW, plain && init == Meaning.None.ABSENT);
    } else if (init == Meaning.None.ABSENT && allocator == Meaning.None.ABSENT) {
      Definition inherited =
          new Definition("", "__init__", null, false, List.of(), List.of(), null);
      return new Target(type.module(), List.of(inherited), Meaning.Access.NAME, plain);
    }
    return null;
  }

  /** A metaclass may define what a call of the class takes. */
  private static boolean hasMetaclass(PythonClass type) {
    for (Meaning ancestor : type.lineage()) {
      if (ancestor instanceof Meaning.OfClass of) {
        for (Term.Arg keyword : of.type().facts().keywords()) {
          if ("metaclass".equals(keyword.keyword())
              && !(keyword.value() instanceof Term.Ref ref && ref.last().equals("ABCMeta"))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether a def's first parameter is filled before the caller's arguments are. */
  boolean isBound(Definition def) {
    boolean inClass = !def.qualifier().isEmpty() && !def.qualifier().endsWith(">.");
    boolean isStatic = def.name().equals("__new__") || (inClass && def.receiver() == null);
    return switch (access) {
      case NAME -> false;
      case CLASS -> !isStatic && def.receiver() == Binding.Receiver.Kind.CLASS;
      case INSTANCE -> !isStatic;
      case NEW -> true;
    };
  }

  Signature signature(Definition def) {
    return Definitions.signature(module, def, isBound(def));
  }

  /** What it may be, as a value: its overloads, or each def of several branches. */
  List<CallableType> versions() {
    return certain
        ? Definitions.versions(
            module, Definitions.visible(module, definitions), this::isBound, List.of())
        : List.of();
  }
}
