package org.callablecensus.extractors.tree;

/**
 * One arm of an if, a try, a match or a conditional expression.
 *
 * @param fork the same number for all arms of one statement or expression
 * @param arm tells the arms of a fork apart
 * @param exits it ends with return, raise, break or continue
 */
public record Branch(int fork, int arm, boolean exits) {}
