/** The names and versions of Python packages. */
package org.callablecensus.pipeline.corpus.packaging;
