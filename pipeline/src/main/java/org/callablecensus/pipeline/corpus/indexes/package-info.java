/** Finds and downloads releases through the simple API of a package index. */
package org.callablecensus.pipeline.corpus.indexes;
