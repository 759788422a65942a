/** What all readers share: which files count, and what a repository says of them. */
package org.callablecensus.pipeline.corpus.files;
