/**
 * Python source to classified rows, with no I/O. {@link org.callablecensus.extractors.Extractor}
 * reduces one file to facts, and {@link org.callablecensus.extractors.SnapshotCensus} turns the
 * facts of a repository into rows.
 */
package org.callablecensus.extractors;
