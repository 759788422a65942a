package org.callablecensus.extractors.wrappers;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.callablecensus.extractors.classify.Callback;
import org.callablecensus.extractors.classify.CallbackReader;
import org.callablecensus.extractors.classify.RowPlace;
import org.callablecensus.extractors.classify.Silencing;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.facts.WrapperCandidate;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.infer.Origin;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.ModuleCache;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.rows.Form;
import org.callablecensus.extractors.rows.WrapperRole;
import org.callablecensus.extractors.rows.WrapperSignature;
import org.callablecensus.extractors.types.Declaration;
import org.jspecify.annotations.Nullable;

/** Gathers a file's calls of callbacks into wrappers. */
public final class WrapperFinder {
  private static final Set<String> WRAPS = Set.of("wraps", "update_wrapper");

  /** A function, by its index, and a callback. */
  private record Pair(int function, Callback.Key callback) {}

  /** One of the calls that make a pair a wrapper. */
  private record PassingCall(Call call, Origin origin, CallbackReader.Described callback) {}

  /** What a decorator's annotations say, over all its versions. */
  private record DecoratorTyping(WrapperSignature signature, @Nullable Form result) {}

  /** Each version of a decorator may have a wrapper, and each wrapper asks about all versions. */
  private static final ModuleCache<Definition.Formal, DecoratorTyping> TYPINGS =
      new ModuleCache<>();

  private final PythonModule module;
  private final Map<Pair, List<Call>> calls = new HashMap<>();
  private final Map<Pair, PassingCall> spreads = new HashMap<>();

  public WrapperFinder(PythonModule module) {
    this.module = module;
  }

  /** A call is its own function's, and that of any function whose arguments it passes on. */
  public void add(Call call, Origin origin, CallbackReader.Described callback) {
    if (module.facts().wrapperCandidates().isEmpty()) {
      return;
    }
    Callback.Key key = callback.callback().key();
    Set<Pair> pairs = new HashSet<>(Set.of(new Pair(call.definition(), key)));
    for (Call.Argument argument : call.arguments()) {
      Value.OfParameter starred = WrapperEffects.spread(module.facts(), argument);
      if (starred != null) {
        Pair pair = new Pair(starred.definition(), key);
        pairs.add(pair);
        spreads.putIfAbsent(pair, new PassingCall(call, origin, callback));
      }
    }
    pairs.forEach(pair -> calls.computeIfAbsent(pair, unused -> new ArrayList<>()).add(call));
  }

  public List<Wrapper> found() {
    if (spreads.isEmpty()) {
      return List.of();
    }
    Map<Integer, WrapperCandidate> candidates = new HashMap<>();
    module.facts().wrapperCandidates().forEach(one -> candidates.put(one.definition(), one));
    List<Wrapper> found = new ArrayList<>();
    spreads.forEach(
        (pair, spread) -> {
          // "*(args or args)" has the value of args, but does not name it.
          WrapperCandidate candidate = candidates.get(pair.function);
          if (candidate != null) {
            found.add(wrapper(candidate, spread, requireNonNull(calls.get(pair))));
          }
        });
    found.sort(Comparator.comparing(Wrapper::location).thenComparing(Wrapper::callback));
    return found;
  }

  private Wrapper wrapper(WrapperCandidate candidate, PassingCall spread, List<Call> own) {
    Holder.OfParameter parameter =
        spread.origin.kind() == CallbackKind.PARAMETER
            ? (Holder.OfParameter) spread.origin.holder()
            : null;
    WrapperRole role = parameter == null ? WrapperRole.STORED : role(candidate, parameter);
    DecoratorTyping typing =
        parameter != null && role == WrapperRole.CLOSURE ? typing(parameter) : null;
    WrapperEffects effects =
        WrapperEffects.of(module.facts(), candidate, role == WrapperRole.RUNNER, own);
    return new Wrapper(
        RowPlace.of(module, candidate.place()),
        RowPlace.of(module, spread.call.place()),
        definition(candidate.definition()).qualifiedName(),
        spread.callback.callback().key(),
        DecoratorUses.placeOf(spread.origin),
        role,
        typing == null ? null : typing.signature,
        candidate.wraps().stream().anyMatch(this::isWraps),
        effects.effects,
        spread.callback.declaration().form(),
        typing == null ? null : typing.result,
        Silencing.ofWrapper(module, candidate, own),
        List.copyOf(effects.keywords));
  }

  private WrapperRole role(WrapperCandidate wrapper, Holder.OfParameter callback) {
    if (belongsTo(wrapper.definition(), callback)) {
      return WrapperRole.RUNNER;
    }
    return wrapper.enclosing().stream().anyMatch(outer -> belongsTo(outer, callback))
        ? WrapperRole.CLOSURE
        : WrapperRole.STORED;
  }

  private boolean belongsTo(int function, Holder.OfParameter callback) {
    return callback.module().path().equals(module.path())
        && callback.definition().place().equals(definition(function).place());
  }

  private Definition definition(int index) {
    return module.facts().definitions().get(index);
  }

  private static DecoratorTyping typing(Holder.OfParameter callback) {
    Holder.OfParameter counted = callback.counted();
    return TYPINGS.get(
        counted.module(),
        counted.formal(),
        () -> new DecoratorTyping(WrapperSignatures.of(counted), result(counted).form()));
  }

  private static Declaration result(Holder.OfParameter callback) {
    return Declaration.of(
        new Holder.OfFunction(callback.module(), callback.definition()).annotations());
  }

  /** A "wraps" from outside the repository, such as six.wraps, counts as functools.wraps. */
  private boolean isWraps(Term name) {
    Meaning meaning = module.meaningOfHead(name);
    return meaning instanceof Meaning.External external
        ? WRAPS.contains(external.last())
        : meaning instanceof Meaning.Functions own && own.module().path().endsWith("functools.py");
  }
}
