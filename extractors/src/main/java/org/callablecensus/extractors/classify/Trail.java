package org.callablecensus.extractors.classify;

import java.util.List;
import java.util.Set;

/**
 * What becomes of a loose callback, apart from its calls, until it reaches other callbacks.
 *
 * @param receivers the callbacks of the repository that it is passed to
 */
public record Trail(Callback.Key callback, Set<Use> uses, List<Callback.Key> receivers) {

  /** One thing that is done with a callback. */
  public enum Use {
    /** It is returned, tested, compared or printed, or has a function's attribute read. */
    INSPECTED,
    /** Its parameters are listed at run time, as inspect.signature does. */
    SIGNATURE_READ,
    /** It is kept in a variable or an attribute, where other files may find it. */
    STORED,
    /** It is an argument of code that the repository does not show. */
    GIVEN_AWAY,
    /** It is used in a way that we do not follow, as by putting it in a list. */
    LOST
  }

  /** Whether code that we do not see may get hold of it. */
  public boolean leavesSight() {
    return uses.contains(Use.STORED) || uses.contains(Use.GIVEN_AWAY) || uses.contains(Use.LOST);
  }
}
