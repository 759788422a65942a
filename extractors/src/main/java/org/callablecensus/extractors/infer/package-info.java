/**
 * Follows values across a snapshot, on demand. {@link
 * org.callablecensus.extractors.infer.Inference} tells the type of a value, and which callback it
 * is. It is no type checker: it has no flow analysis and no variance, and it tells overloads apart
 * only by a call's shape and literals. Internal.
 */
package org.callablecensus.extractors.infer;
