/** The rules that mark files as tests, vendored, generated or duplicates. They drop no row. */
package org.callablecensus.pipeline.corpus.flags;
