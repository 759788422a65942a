package org.callablecensus.extractors.infer;

import java.util.List;
import java.util.function.Supplier;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.names.CycleGuard;
import org.callablecensus.extractors.names.Modules;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.types.TypeArgument;
import org.callablecensus.extractors.types.TypeArguments;
import org.callablecensus.extractors.types.WrittenType;
import org.jspecify.annotations.Nullable;

/**
 * The entry point of this package. It answers questions about values on demand, and remembers the
 * answers. Each thread has its own.
 */
public final class Inference {
  final Modules modules;
  final NameIndex index;
  final Memo<PossibleTypes> answers = new Memo<>(PossibleTypes.UNKNOWN);
  final Annotations annotations = new Annotations(this);
  final ValueTypes types = new ValueTypes(this);

  final MemberTypes members = new MemberTypes(this);
  final ItemTypes items = new ItemTypes(this);
  final ResultTypes results = new ResultTypes(this);
  final Origins origins = new Origins(this);
  final AttributeOrigins attributeOrigins = new AttributeOrigins(this);
  final ElementOrigins elementOrigins = new ElementOrigins(this);
  final ResultOrigins resultOrigins = new ResultOrigins(this);
  private final CycleGuard<Construction> constructions =
      CycleGuard.pooling(Construction.EMPTY, Construction::and);
  final Constructions constructed = new Constructions(this, constructions, false);
  final Constructions constructedItems = new Constructions(this, constructions, true);

  public Inference(Modules modules, NameIndex index) {
    this.modules = modules;
    this.index = index;
  }

  public PossibleTypes typeOf(PythonModule module, Value value) {
    return types.of(module, value);
  }

  /** The callback that a value is; null if it is a definition, or nothing that can be followed. */
  public @Nullable Origin originOf(PythonModule module, Value value) {
    return origins.trace(module, value).orChoice(module, value, null).origin();
  }

  /**
   * If a callback is what an overloaded function returned, the annotation that it has by each
   * overload that the call allows.
   *
   * @return null for any other callback; empty if the overloads say nothing, or too many remain to
   *     read them all
   */
  public @Nullable List<WrittenType> annotationsByOverload(Origin origin) {
    boolean overloaded =
        origin.holder() instanceof Holder.OfFunction function
            ? !Overloads.of(function.module(), function.definition()).isEmpty()
            : origin.kind() == CallbackKind.RESULT;
    if (!overloaded) {
      return null;
    }
    List<WrittenType> all = typeOf(origin.module(), origin.source()).annotations();
    return all.size() < ResultTypes.MAX_DEFINITIONS ? all : List.of();
  }

  public Construction constructionOf(PythonModule module, Value value) {
    return constructed.of(module, value);
  }

  /** Whether it is a class, or a partial of one. */
  public boolean isClass(Inferred type) {
    if (type instanceof Inferred.Partial partial) {
      List<Inferred> inner = typeOf(partial.module(), partial.call().argument(0)).types();
      return inner.stream().anyMatch(ElementOrigins::isClass)
          && inner.stream().noneMatch(Inferred.Defined.class::isInstance);
    }
    return ElementOrigins.isClass(type);
  }

  /** What a class and its ancestors give a name. */
  public ClassAttribute attribute(PythonClass type, String name) {
    return ClassAttributes.of(type, name);
  }

  /** The callback that an attribute of a class's instances is; null if it is none. */
  public @Nullable Holder holderOf(PythonClass type, String name) {
    ClassAttribute attribute = attribute(type, name);
    ClassAttribute.Slot field = attribute.declared();
    Holder receiver = field == null ? null : InitVars.parameterWhenCalling(this, type, field);
    return receiver != null ? receiver : attribute.evidentHolder(TypeArguments.NONE, type);
  }

  /** Whether any file of the snapshot calls an attribute of a name. */
  public boolean isCalled(String attribute) {
    return index.isCalled(attribute);
  }

  /**
   * False if a callee of this name is no callback and takes none, wherever it leads. That spares
   * most calls the inference of their object.
   */
  public boolean isNotable(String callee) {
    return index.isNotable(callee) || callee.equals("__class__") || callee.equals("partial");
  }

  /** A type argument that is worked out when it is first needed. */
  TypeArgument later(Supplier<PossibleTypes> question) {
    return new Later(answers.guard, new CycleGuard.Cell<>(), question);
  }

  PossibleTypes resolve(@Nullable TypeArgument argument) {
    if (argument instanceof WrittenType written) {
      return annotations.read(written);
    } else if (argument instanceof Later later) {
      return later.get();
    }
    return argument == null ? PossibleTypes.UNKNOWN : (PossibleTypes) argument;
  }

  private record Later(
      CycleGuard<PossibleTypes> guard,
      CycleGuard.Cell<PossibleTypes> cell,
      Supplier<PossibleTypes> question)
      implements TypeArgument {
    PossibleTypes get() {
      return guard.get(cell, question);
    }

    @Override
    public List<WrittenType> annotations() {
      return get().annotations();
    }
  }
}
