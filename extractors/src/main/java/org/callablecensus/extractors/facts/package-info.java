/**
 * What the census needs to know of one file, and its binary form. Facts depend on the file's bytes
 * alone, so one content is parsed once wherever it stands. Internal.
 */
package org.callablecensus.extractors.facts;
