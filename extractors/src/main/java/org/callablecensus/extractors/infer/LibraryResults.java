package org.callablecensus.extractors.infer;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.types.TypeArgument;

/** Infers what builtins such as {@code sorted}, and the methods of standard containers, return. */
final class LibraryResults {
  /** The functions whose result has the type of their first argument. */
  private static final Set<String> COPYING =
      Naming.words(
          """
          ChainMap MappingProxyType OrderedDict classmethod copy deepcopy dict evolve replace
          staticmethod
          """);

  /** The functions whose result has the items of their first argument. */
  private static final Set<String> COLLECTING =
      Naming.words("aiter cycle deque frozenset islice iter list reversed set sorted tuple");

  private final Inference inference;

  LibraryResults(Inference inference) {
    this.inference = inference;
  }

  PossibleTypes ofMethod(Inferred.Method method) {
    Inferred.Container container = method.receiver();
    TypeArgument key =
        inference.later(() -> inference.items.item(container, Value.Step.ITERATE, -1));
    TypeArgument value =
        inference.later(() -> inference.items.item(container, Value.Step.INDEX, -1));
    return switch (method.name()) {
      case "popitem" -> PossibleTypes.container(ContainerKind.TUPLE, key, value);
      case "items", "iteritems" ->
          PossibleTypes.container(
              ContainerKind.ITEMS, PossibleTypes.container(ContainerKind.TUPLE, key, value));
      case "keys", "iterkeys" -> PossibleTypes.container(ContainerKind.ITEMS, key);
      case "values", "itervalues" -> PossibleTypes.container(ContainerKind.ITEMS, value);
      case "copy", "union", "difference", "intersection" -> PossibleTypes.of(container);
      case "result" -> inference.items.of(PossibleTypes.of(container), Value.Step.AWAIT);
      default ->
          Naming.takesItem(method.name())
              ? inference.items.item(container, Value.Step.INDEX, -1)
              : PossibleTypes.OUTSIDE;
    };
  }

  PossibleTypes ofFunction(Inferred.Name function, ResultTypes.Site site) {
    String name = function.word();
    if (ContainerKind.PICKING.contains(name)) {
      return inference.items.of(argument(site, 0), Value.Step.ITERATE);
    } else if (COPYING.contains(name)) {
      return site.call().argument(0) == Value.Plain.UNKNOWN
          ? PossibleTypes.container(ContainerKind.MAPPING)
          : argument(site, 0);
    } else if (COLLECTING.contains(name)) {
      return PossibleTypes.container(ContainerKind.ITEMS, item(site, 0));
    }
    return switch (name) {
      case "partial" ->
          PossibleTypes.of(new Inferred.Partial(site.module(), site.call(), function.meaning()));
      case "getattr" -> PossibleTypes.UNKNOWN;
      case "type" -> Annotations.classes(argument(site, 0));
      case "filter" -> PossibleTypes.container(ContainerKind.ITEMS, item(site, 1));
      case "enumerate" ->
          PossibleTypes.container(
              ContainerKind.ITEMS,
              PossibleTypes.container(ContainerKind.TUPLE, PossibleTypes.DATA, item(site, 0)));
      case "zip", "zip_longest" ->
          PossibleTypes.container(
              ContainerKind.ITEMS,
              PossibleTypes.of(new Inferred.Container(ContainerKind.TUPLE, items(site))));
      case "chain" ->
          PossibleTypes.anyOf(
              items(site), item -> PossibleTypes.container(ContainerKind.ITEMS, item));
      case "from_iterable" ->
          PossibleTypes.container(
              ContainerKind.ITEMS,
              inference.later(
                  () -> inference.items.of(inference.resolve(item(site, 0)), Value.Step.ITERATE)));
      default -> {
        ContainerKind kind = ContainerKind.named(name);
        yield kind != null
            ? PossibleTypes.container(kind)
            : function.isClass() ? PossibleTypes.DATA : PossibleTypes.OUTSIDE;
      }
    };
  }

  private PossibleTypes argument(ResultTypes.Site site, int position) {
    return inference.types.of(site.module(), site.call().argument(position));
  }

  private TypeArgument item(ResultTypes.Site site, int position) {
    return site.call().arguments().isEmpty()
        ? PossibleTypes.NOTHING
        : inference.later(() -> inference.items.of(argument(site, position), Value.Step.ITERATE));
  }

  private List<TypeArgument> items(ResultTypes.Site site) {
    return IntStream.range(0, site.call().arguments().size()).mapToObj(i -> item(site, i)).toList();
  }
}
