/** Reads a Jupyter notebook as one Python source. */
package org.callablecensus.extractors.notebook;
