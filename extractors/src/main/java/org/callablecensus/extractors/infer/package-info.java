/**
 * Follows values across a snapshot, on demand. {@link
 * org.callablecensus.extractors.infer.Inference} tells the type of a value, and which callback it
 * is. It is no type checker: it has no flow analysis, no overload resolution and no variance.
 * Internal.
 */
package org.callablecensus.extractors.infer;
