/** Keeps clones and downloads in the cache, within a bound. */
package org.callablecensus.pipeline.corpus.downloads;
