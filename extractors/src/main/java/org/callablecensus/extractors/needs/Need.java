package org.callablecensus.extractors.needs;

import org.callablecensus.extractors.classify.Excerpt;
import org.callablecensus.extractors.rows.Evidence;
import org.callablecensus.extractors.rows.Reason;

/**
 * The one answer for a callback. Its category, its suggested signature and the proposals that can
 * spell it all follow from the requirement.
 *
 * @param rule the name of the rule that decided
 * @param shown the call, argument or declaration that shows the need
 * @param isForwardable it also holds for each callback that is handed to this one
 */
public record Need(
    Requirement requirement, String rule, Evidence evidence, Excerpt shown, boolean isForwardable) {
  Need(Requirement requirement, String rule, Evidence evidence, Excerpt shown) {
    this(requirement, rule, evidence, shown, true);
  }

  /** The same need, where it says too little about the callbacks that are handed to this one. */
  Need withoutForwarding() {
    return new Need(requirement, rule, evidence, shown, false);
  }

  public Reason reason() {
    return requirement.reason();
  }
}
