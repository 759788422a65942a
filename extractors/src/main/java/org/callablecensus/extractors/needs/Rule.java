package org.callablecensus.extractors.needs;

import org.callablecensus.extractors.classify.Excerpt;
import org.callablecensus.extractors.rows.Evidence;
import org.jspecify.annotations.Nullable;

/** One way to tell what a callback needs. docs/rules.md has a section for each. */
abstract class Rule {
  final String name;
  final Evidence evidence;

  /** The name and the evidence are the values of the columns {@code rule} and {@code evidence}. */
  Rule(String name, Evidence evidence) {
    this.name = name;
    this.evidence = evidence;
  }

  /** The callback's need, or null if this rule does not apply. No earlier rule has applied. */
  abstract @Nullable Need apply(Observations seen);

  /** This rule's answer, with the code that shows it. */
  final Need need(Requirement requirement, Excerpt shown) {
    return new Need(requirement, name, evidence, shown);
  }
}
