package org.callablecensus.extractors.infer;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.types.TypeArgument;

/** The type of what the builtins and the library's containers give. */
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

  Answer ofMethod(Inferred.Method method) {
    Inferred.Container container = method.receiver();
    TypeArgument key =
        inference.later(() -> inference.items.item(container, Value.Step.ITERATE, -1));
    TypeArgument value =
        inference.later(() -> inference.items.item(container, Value.Step.INDEX, -1));
    return switch (method.name()) {
      case "popitem" -> Answer.container(Library.TUPLE, key, value);
      case "items", "iteritems" ->
          Answer.container(Library.ITEMS, Answer.container(Library.TUPLE, key, value));
      case "keys", "iterkeys" -> Answer.container(Library.ITEMS, key);
      case "values", "itervalues" -> Answer.container(Library.ITEMS, value);
      case "copy", "union", "difference", "intersection" -> Answer.of(container);
      case "result" -> inference.items.of(Answer.of(container), Value.Step.AWAIT);
      default ->
          Naming.takesItem(method.name())
              ? inference.items.item(container, Value.Step.INDEX, -1)
              : Answer.OUTSIDE;
    };
  }

  Answer ofFunction(Inferred.Name function, ResultTypes.Site site) {
    String name = function.word();
    if (Library.PICKING.contains(name)) {
      return inference.items.of(argument(site, 0), Value.Step.ITERATE);
    } else if (COPYING.contains(name)) {
      return site.call().argument(0) == Value.Plain.UNKNOWN
          ? Answer.container(Library.MAPPING)
          : argument(site, 0);
    } else if (COLLECTING.contains(name)) {
      return Answer.container(Library.ITEMS, item(site, 0));
    }
    return switch (name) {
      case "partial" ->
          Answer.of(new Inferred.Partial(site.module(), site.call(), function.meaning()));
      case "getattr" -> Answer.UNKNOWN;
      case "type" -> Annotations.classes(argument(site, 0));
      case "filter" -> Answer.container(Library.ITEMS, item(site, 1));
      case "enumerate" ->
          Answer.container(
              Library.ITEMS, Answer.container(Library.TUPLE, Answer.DATA, item(site, 0)));
      case "zip", "zip_longest" ->
          Answer.container(
              Library.ITEMS, Answer.of(new Inferred.Container(Library.TUPLE, items(site))));
      case "chain" -> Answer.anyOf(items(site), item -> Answer.container(Library.ITEMS, item));
      case "from_iterable" ->
          Answer.container(
              Library.ITEMS,
              inference.later(
                  () -> inference.items.of(inference.resolve(item(site, 0)), Value.Step.ITERATE)));
      default -> {
        Library kind = Library.named(name);
        yield kind != null
            ? Answer.container(kind)
            : function.isClass() ? Answer.DATA : Answer.OUTSIDE;
      }
    };
  }

  private Answer argument(ResultTypes.Site site, int position) {
    return inference.types.of(site.module(), site.call().argument(position));
  }

  private TypeArgument item(ResultTypes.Site site, int position) {
    return site.call().arguments().isEmpty()
        ? Answer.NOTHING
        : inference.later(() -> inference.items.of(argument(site, position), Value.Step.ITERATE));
  }

  private List<TypeArgument> items(ResultTypes.Site site) {
    return IntStream.range(0, site.call().arguments().size()).mapToObj(i -> item(site, i)).toList();
  }
}
