/**
 * Finds a file's annotations, protocols, callbacks, calls and arguments, with names resolved.
 * Internal.
 */
package org.callablecensus.extractors.classify;
