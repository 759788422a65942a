package org.callablecensus.extractors.infer;

import java.util.function.Function;
import java.util.function.Supplier;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.names.CycleGuard;
import org.callablecensus.extractors.names.ModuleCache;
import org.callablecensus.extractors.names.PythonModule;

/**
 * Remembers the answers to one kind of question about modules' facts, and ends the cycles among
 * those questions.
 */
final class Memo<T> {
  final CycleGuard<T> guard;
  private final ModuleCache<Object, CycleGuard.Cell<T>> cells = new ModuleCache<>();

  /** All members of a cycle get the fallback. */
  Memo(T fallback) {
    this(CycleGuard.giving(fallback));
  }

  Memo(CycleGuard<T> guard) {
    this.guard = guard;
  }

  /** The answer for a part of a module's facts, which is known by its identity. */
  T about(PythonModule module, Object subject, Supplier<T> question) {
    return guard.get(cells.get(module, subject, CycleGuard.Cell::new), question);
  }

  /** As {@link #about}, for one of the values that something is given. */
  T aboutWay(PythonModule module, Value way, Supplier<T> question) {
    // A call and the ways of a choice are remembered anyway, and a plain value leads nowhere.
    return way instanceof Value.Result || way instanceof Value.OneOf || way instanceof Value.Plain
        ? question.get()
        : about(module, way, question);
  }

  /** The answer for a call of a module, however it is referred to. */
  T aboutCall(PythonModule module, Value.Result result, Function<Call, T> question) {
    Call call = module.facts().calls().get(result.call());
    return about(module, call, () -> question.apply(call));
  }
}
