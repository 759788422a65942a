/** Reads a Jupyter notebook as one Python source, and the cells of a marimo notebook. */
package org.callablecensus.extractors.notebook;
