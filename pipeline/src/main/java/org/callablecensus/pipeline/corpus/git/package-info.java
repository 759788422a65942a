/** Reads commits with JGit, and clones with the system's git. */
package org.callablecensus.pipeline.corpus.git;
