/**
 * Writes the little of Parquet that the tables need: flat columns and lists of text, compressed
 * with zstd. The format's own library writes the headers and the footer. Its general writer is not
 * used, because it takes longer to load than a small corpus takes to count, and longer to write a
 * cached snapshot's rows than everything else that the snapshot costs.
 */
package org.callablecensus.pipeline.storage.parquet;
