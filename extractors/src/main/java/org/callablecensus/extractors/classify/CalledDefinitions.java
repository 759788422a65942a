package org.callablecensus.extractors.classify;

import java.util.List;
import java.util.function.Supplier;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.infer.ClassAttribute;
import org.callablecensus.extractors.infer.Constructors;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Inferred;
import org.callablecensus.extractors.infer.Properties;
import org.callablecensus.extractors.names.Ancestor;
import org.callablecensus.extractors.names.Lineage;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.ModuleCache;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.tree.Place;
import org.callablecensus.extractors.types.Definitions;
import org.jspecify.annotations.Nullable;

/**
 * The defs that calling something runs.
 *
 * @param certain their parameters are the ones that a caller meets
 */
public record CalledDefinitions(Meaning.Functions functions, boolean certain) {
  /**
   * Each call of a function that has many overloads asks whether they all keep their signatures.
   */
  private static final ModuleCache<List<Definition>, Boolean> PLAIN = new ModuleCache<>();

  private static final Definition NO_PARAMETERS =
      new Definition(
          "",
          "__init__",
          null,
          new Place(1, 1),
          -1,
          null,
          false,
          false,
          false,
          List.of(),
          List.of(),
          null,
          List.of());

  /** The defs that a callee runs. Null if they are unknown, or for a dataclass's constructor. */
  public static @Nullable CalledDefinitions of(Inference inference, Inferred callee) {
    if (callee instanceof Inferred.Defined defined) {
      Meaning.Functions functions = defined.functions();
      return Properties.isProperty(functions.module(), functions.definitions().get(0))
          ? null
          : of(functions, functions.access(), true);
    } else if (callee instanceof Inferred.Instance self) {
      ClassAttribute call = inference.attribute(self.type(), "__call__");
      // An instance may be of any subclass, which is also how a class becomes a callback's type.
      return call.definition instanceof Meaning.Functions functions
          ? of(functions, Meaning.Access.INSTANCE, isSure(call))
          : null;
    }
    return callee instanceof Inferred.OfClass of && !takesFields(inference, of.type())
        ? constructor(inference, of)
        : null;
  }

  private static CalledDefinitions of(Meaning.Functions f, Meaning.Access access, boolean certain) {
    Supplier<Boolean> keep =
        () -> f.definitions().stream().allMatch(def -> Definitions.keepsSignature(f.module(), def));
    boolean plain =
        f.definitions().size() == 1 ? keep.get() : PLAIN.get(f.module(), f.definitions(), keep);
    return new CalledDefinitions(
        new Meaning.Functions(f.module(), f.definitions(), access, f.certain()),
        certain && plain && f.certain());
  }

  private static boolean isSure(ClassAttribute method) {
    return !method.mayBeUnread && !method.isAssigned();
  }

  /** Whether a class's arguments go to its fields, and to no __init__ that the source shows. */
  static boolean takesFields(Inference inference, PythonClass type) {
    Lineage<Ancestor> written = type.lineage().find("__init__");
    Lineage<Ancestor> made = type.lineage().find(Ancestor.FIELDS);
    if (written == null) {
      return made != null || Constructors.isModel(type);
    }
    return (made != null && made.size() > written.size())
        || (Constructors.isModel(type) && !Constructors.isModel((PythonClass) written.first()));
  }

  private static @Nullable CalledDefinitions constructor(Inference inference, Inferred.OfClass of) {
    ClassAttribute init = inference.attribute(of.type(), "__init__");
    ClassAttribute allocator = inference.attribute(of.type(), "__new__");
    boolean plain = of.certain() && of.type().lineage().find(Ancestor.ALTERED) == null;
    if (init.definition instanceof Meaning.Functions functions) {
      return of(functions, Meaning.Access.INSTANCE, plain && isSure(init) && !allocator.exists());
    } else if (allocator.definition instanceof Meaning.Functions functions) {
      return of(functions, Meaning.Access.NEW, plain && !init.exists() && !init.mayBeUnread);
    } else if (!init.exists() && !allocator.exists() && !init.mayBeUnread) {
      return new CalledDefinitions(
          new Meaning.Functions(
              of.type().module(), List.of(NO_PARAMETERS), Meaning.Access.NAME, true),
          plain);
    }
    return null;
  }

  /** The signatures that the function may have: its overloads, or one def for each branch. */
  List<CallableType> versions() {
    PythonModule module = functions.module();
    return certain
        ? Definitions.versions(
            module,
            Definitions.visible(module, functions.definitions()),
            functions::binds,
            List.of())
        : List.of();
  }
}
