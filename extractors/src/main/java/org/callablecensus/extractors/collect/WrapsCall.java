package org.callablecensus.extractors.collect;

import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.tree.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A call {@code update_wrapper(wrapper, wrapped)} or {@code wraps(wrapped)(wrapper)}, known by its
 * spelling. Either stores the wrapped function in {@code wrapper.__wrapped__}.
 *
 * @param function the name by which update_wrapper or wraps is called
 */
record WrapsCall(Expr function, Expr wrapper, @Nullable Expr wrapped) {
  /** Null for any other call. */
  static @Nullable WrapsCall of(Expr.Call call, LookupPoint point) {
    Expr wrapper = call.argument(0, "wrapper");
    if (wrapper == null) {
      return null;
    } else if (call.callee() instanceof Expr.Call made) {
      return point.originalName(made.callee()).endsWith("wraps")
          ? new WrapsCall(made.callee(), wrapper, made.argument(0, "wrapped"))
          : null;
    }
    return point.originalName(call.callee()).endsWith("update_wrapper")
        ? new WrapsCall(call.callee(), wrapper, call.argument(1, "wrapped"))
        : null;
  }

  /** Whether the wrapper is a method's self, or a local that is given a new instance of a class. */
  boolean wrapsInObject(LookupPoint point) {
    Local local = wrapper instanceof Expr.Name name ? point.lookup(name.id()) : null;
    return local != null
        && (local.receiverOf != null
            || (!local.bindings.isEmpty()
                && local.bindings.get(0) instanceof PendingBinding.Assigned assigned
                && assigned.value() instanceof Expr.Call made
                && Naming.suggestsClass(made.name())));
  }
}
