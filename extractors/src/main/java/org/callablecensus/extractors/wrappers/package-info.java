/**
 * Finds the functions that pass their own arguments on to a callback, and what they do to them.
 * Internal.
 */
package org.callablecensus.extractors.wrappers;
