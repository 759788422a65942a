/** Reads the files on disk. */
package org.callablecensus.pipeline.corpus.folders;
