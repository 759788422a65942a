/**
 * Decides which files count, and reads .gitattributes, in the same way for every kind of source.
 */
package org.callablecensus.pipeline.corpus.files;
