package org.callablecensus.extractors;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.proposals.Proposals;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Parameter;
import org.callablecensus.extractors.signatures.Signature;
import org.callablecensus.extractors.signatures.Type;
import org.callablecensus.extractors.syntax.Snippet;
import org.callablecensus.extractors.types.Definitions;

/**
 * Completes the reading of an arrow that has names or defaults. {@link Snippet} moves such
 * parameters to a def, since Callable cannot hold them, and this class puts them back into the
 * arrow's type.
 */
final class NamedArrows {
  private final PythonModule module;

  NamedArrows(PythonModule module) {
    this.module = module;
  }

  Type restore(Type type) {
    if (type instanceof Type.Bracketed list) {
      return new Type.Bracketed(list.open(), restore(list.items()), list.close());
    } else if (type instanceof Type.Union union) {
      return new Type.Union(restore(union.members()));
    } else if (type instanceof Type.Awaitable awaitable) {
      return new Type.Awaitable(awaitable.name(), restore(awaitable.result()));
    } else if (type instanceof Type.Nested nested && nested.asWritten().contains(Snippet.ARROW)) {
      CallableType callable = CallableType.of(restore(nested.callable().overloads().get(0)));
      return new Type.Nested(callable, Proposals.asPython(callable));
    }
    return type;
  }

  private List<Type> restore(List<Type> types) {
    return types.stream().map(this::restore).toList();
  }

  private Signature restore(Signature signature) {
    List<Parameter> parameters = new ArrayList<>();
    for (Parameter parameter : signature.parameters()) {
      if (parameter.type() instanceof Type.Atom standIn
          && standIn.text().startsWith(Snippet.ARROW)
          && module.global(Snippet.defOf(standIn.text())) instanceof Meaning.Functions def) {
        Signature moved = Definitions.signature(module, def.definitions().get(0), false);
        moved.parameters().forEach(one -> parameters.add(restore(one)));
      } else {
        parameters.add(restore(parameter));
      }
    }
    return new Signature(parameters, restore(signature.returns()), signature.async());
  }

  private Parameter restore(Parameter parameter) {
    Type type = restore(parameter.type());
    if (parameter.name() == null || !parameter.name().startsWith(Snippet.UNNAMED)) {
      return new Parameter(parameter.kind(), parameter.name(), parameter.optional(), type);
    }
    return type instanceof Type.Bracketed starred && starred.open().equals("*")
        ? Parameter.unnamed(Parameter.Kind.VARIADIC, starred.items().get(0))
        : new Parameter(Parameter.Kind.POSITIONAL_ONLY, null, parameter.optional(), type);
  }
}
