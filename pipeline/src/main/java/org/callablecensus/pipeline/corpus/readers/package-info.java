/** Hands each source to the reader of its kind, and joins the snapshots into series. */
package org.callablecensus.pipeline.corpus.readers;
