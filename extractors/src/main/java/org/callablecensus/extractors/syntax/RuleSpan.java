package org.callablecensus.extractors.syntax;

import org.antlr.v4.runtime.ParserRuleContext;

/**
 * The context that ANTLR makes for each rule of the Python grammar. It records where the rule
 * starts.
 */
class RuleSpan extends ParserRuleContext {
  /** The offset of the rule's first token. */
  int from;

  RuleSpan(ParserRuleContext parent, int state) {
    super(parent, state);
  }
}
