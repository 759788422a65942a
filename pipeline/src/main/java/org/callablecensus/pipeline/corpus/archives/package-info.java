/** Reads wheels, sdists and other archives in place. */
package org.callablecensus.pipeline.corpus.archives;
