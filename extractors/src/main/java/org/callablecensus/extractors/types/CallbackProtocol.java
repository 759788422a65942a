package org.callablecensus.extractors.types;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.facts.ClassFacts;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.names.Ancestor;
import org.callablecensus.extractors.names.Lineage;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.proposals.Proposals;
import org.callablecensus.extractors.rows.Category;
import org.callablecensus.extractors.rows.Feature;
import org.callablecensus.extractors.rows.Form;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Parameter;
import org.callablecensus.extractors.signatures.Signature;
import org.callablecensus.extractors.signatures.Type;
import org.jspecify.annotations.Nullable;

/**
 * A class that lists Protocol as a base and defines __call__.
 *
 * @param versions more than one where __call__ is defined in several branches
 * @param certain no decorator may change what __call__ takes
 */
public record CallbackProtocol(
    PythonClass owner, List<CallableType> versions, boolean async, boolean certain) {
  private static final String CALL = "__call__";
  private static final Set<String> NO_MEMBERS = Set.of(CALL, "__doc__", "__slots__");

  /** One class statement; null if it is no callback protocol. */
  public static @Nullable CallbackProtocol of(PythonClass owner) {
    return of(owner, owner);
  }

  /** The version of a protocol that counts, with the signatures of them all; null if it is none. */
  public static @Nullable CallbackProtocol pooled(PythonClass owner) {
    return pooled(owner, owner);
  }

  private static @Nullable CallbackProtocol pooled(PythonClass owner, PythonClass heir) {
    CallbackProtocol pooled = null;
    for (PythonClass version : owner.module().versions().of(owner)) {
      CallbackProtocol next = of(version, heir == owner ? version : heir);
      pooled = pooled == null ? next : next == null ? pooled : next.after(pooled);
    }
    return pooled;
  }

  private CallbackProtocol after(CallbackProtocol earlier) {
    List<CallableType> all =
        Stream.concat(versions.stream(), earlier.versions.stream()).distinct().toList();
    return new CallbackProtocol(owner, all, async, certain && earlier.certain);
  }

  private static @Nullable CallbackProtocol of(PythonClass owner, PythonClass heir) {
    ClassFacts.Member call = owner.hasBase("Protocol") ? owner.own(CALL) : null;
    if (call == null || call.symbol() < 0) {
      return null;
    }
    PythonModule module = owner.module();
    List<Definition> defs = Definitions.visible(module, definitions(module, call.symbol()));
    if (defs.isEmpty()) {
      return call.variable() < 0
          ? null
          : ofAttribute(owner, module.facts().variables().get(call.variable()), members(heir));
    }
    boolean async = true;
    for (Definition def : defs) {
      async &=
          def.isCoroutine() || (def.returns() != null && Types.isAwaitable(module, def.returns()));
    }
    List<CallableType> versions =
        Definitions.versions(module, defs, def -> def.receiver() != null, members(heir));
    boolean certain = defs.stream().allMatch(def -> Definitions.keepsSignature(module, def));
    return new CallbackProtocol(owner, versions, async, certain);
  }

  /** An attribute that is declared as no valid Callable may take anything. */
  private static CallbackProtocol ofAttribute(
      PythonClass owner, Variable call, List<String> members) {
    List<CallableForm> forms = new ArrayList<>();
    for (Variable.Annotation annotation : call.annotations()) {
      forms.addAll(DeclarationReader.callables(new WrittenType(owner.module(), annotation.type())));
    }
    forms = forms.stream().filter(form -> form.form() != Form.INVALID).toList();
    if (forms.isEmpty()) {
      return new CallbackProtocol(
          owner, List.of(new CallableType(List.of(Signature.ANY), members, false)), false, false);
    }
    List<CallableType> versions =
        forms.stream()
            .map(form -> new CallableType(form.type().overloads(), members, false))
            .toList();
    return new CallbackProtocol(
        owner, versions, forms.stream().allMatch(CallableForm::isAsync), true);
  }

  /** The class itself, or the callback protocol that it extends as a protocol; else null. */
  public static @Nullable CallbackProtocol ownOrInherited(PythonClass type) {
    Lineage<Ancestor> definer = type.hasBase("Protocol") ? type.lineage().find(CALL) : null;
    return definer == null ? null : pooled((PythonClass) definer.first(), type);
  }

  /** As {@link #ownOrInherited}, with the type arguments of a use filled in. */
  static @Nullable CallbackProtocol usedAs(PythonClass type, WrittenType use) {
    CallbackProtocol protocol = ownOrInherited(type);
    if (protocol == null) {
      return null;
    }
    PythonClass definer = (PythonClass) requireNonNull(type.lineage().find(CALL)).first();
    TypeArguments arguments = Inheritance.arguments(type, TypeArguments.of(type, use), definer);
    List<CallableType> versions = new ArrayList<>();
    for (CallableType version : protocol.versions) {
      List<Signature> overloads =
          version.overloads().stream().map(one -> filled(one, arguments)).toList();
      versions.add(new CallableType(overloads, version.members(), false));
    }
    return new CallbackProtocol(protocol.owner, versions, protocol.async, protocol.certain);
  }

  private static Signature filled(Signature signature, TypeArguments arguments) {
    List<Parameter> parameters = new ArrayList<>();
    for (Parameter parameter : signature.parameters()) {
      WrittenType argument =
          switch (parameter.kind()) {
            case PARAM_SPEC -> arguments.written(2);
            case VARIADIC -> parameter.type() instanceof Type.Atom ? arguments.written(1) : null;
            default -> null;
          };
      ParameterList list = argument == null ? null : new ParameterList(argument);
      parameters.addAll(
          list == null || list.form == Form.INVALID ? List.of(parameter) : list.parameters());
    }
    return new Signature(parameters, signature.returns(), signature.async());
  }

  /** Whether its class has no def of __call__. */
  public boolean isAttribute() {
    ClassFacts.Member call = owner.own(CALL);
    return call == null || definitions(owner.module(), call.symbol()).isEmpty();
  }

  public Set<Feature> features() {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    versions.forEach(version -> features.addAll(version.features()));
    return features;
  }

  public Category category() {
    return CallableType.category(features());
  }

  /** The version to spell: the first that needs as much as the whole does. */
  public CallableType type() {
    return versions.size() == 1
        ? versions.get(0)
        : versions.stream()
            .filter(version -> CallableType.category(version.features()) == category())
            .findFirst()
            .orElse(versions.get(0));
  }

  private static List<Definition> definitions(PythonModule module, int symbol) {
    List<Definition> defs = new ArrayList<>();
    for (Binding binding : module.facts().symbols().get(symbol).bindings()) {
      if (binding instanceof Binding.OfDefinition def) {
        defs.add(module.facts().definitions().get(def.index()));
      }
    }
    return defs;
  }

  /** Inherited members too; a base that cannot be read shows as an ellipsis. */
  private static List<String> members(PythonClass owner) {
    Map<String, String> members = new LinkedHashMap<>();
    for (Ancestor ancestor : owner.lineage()) {
      if (ancestor instanceof PythonClass type) {
        for (ClassFacts.Member member : type.facts().members()) {
          if (member.symbol() >= 0 && !NO_MEMBERS.contains(member.name())) {
            members.putIfAbsent(member.name(), member(type.module(), member));
          }
        }
      } else if (!((Ancestor.Unread) ancestor).meaning.is("Callable")) {
        members.put("", "...");
      }
    }
    return new ArrayList<>(members.values());
  }

  private static String member(PythonModule module, ClassFacts.Member member) {
    String name = module.facts().symbols().get(member.symbol()).name();
    List<Definition> defs = definitions(module, member.symbol());
    if (!defs.isEmpty()) {
      Definition def = defs.get(0);
      return (def.property() ? "@property " : "")
          + Proposals.method(name, Definitions.signature(module, def, def.receiver() != null));
    }
    List<Variable.Annotation> annotations =
        member.variable() < 0
            ? List.of()
            : module.facts().variables().get(member.variable()).annotations();
    return annotations.isEmpty()
        ? name + " = ..."
        : name + ": " + Proposals.asWritten(Types.of(module, annotations.get(0).type()));
  }
}
