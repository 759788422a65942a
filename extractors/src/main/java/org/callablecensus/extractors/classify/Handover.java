package org.callablecensus.extractors.classify;

import org.jspecify.annotations.Nullable;

/** A place where a loose callback is passed on, stored or returned. */
public sealed interface Handover {
  /** The callback that is handed over. */
  Callback.Key from();

  /** How the type of a callback is tied to the type of what receives it. */
  enum Link {
    /** The callback is stored in the receiver, or its function returns what the receiver's does. */
    SAME_TYPE,
    /** The callback is one argument among the many that the receiver may get. */
    ARGUMENT,
    /** The callback is a function's result that wraps the receiver, or is the receiver. */
    STANDS_IN,
    /** The callback is a parameter of an override, and the receiver that of the base method. */
    OVERRIDE,
    /** The callback is a parameter of a base method, and the receiver that of an override. */
    BASE
  }

  /**
   * The callback goes to another callback, or to something without a row that may pass it on.
   *
   * @param run the arguments that are given along with it, if any
   */
  record ToCallback(Callback.Key from, Callback.Key to, Link link, @Nullable Run run)
      implements Handover {}

  /**
   * Arguments that are handed over with a callback, as the call that they may be meant for.
   *
   * @param fillsStar they fill the *args of the receiver's function. Otherwise they are the
   *     caller's own, as in "invoke(f, args, kwargs)".
   */
  record Run(ObservedCall call, boolean fillsStar) {}

  /** The callback is called under another name, or the standard library is asked to call it. */
  record ToCall(Callback.Key from, ObservedCall call) implements Handover {}

  /** The callback goes to something that is declared as a precise Callable or a protocol. */
  record ToDeclaration(Callback.Key from, Callback target) implements Handover {}
}
