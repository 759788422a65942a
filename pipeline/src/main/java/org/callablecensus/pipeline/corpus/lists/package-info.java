/** Reads lists of packages and repositories, and draws the samples of {@code census sample}. */
package org.callablecensus.pipeline.corpus.lists;
