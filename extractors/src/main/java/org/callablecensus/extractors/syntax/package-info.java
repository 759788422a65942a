/** Bytes to text, tokens and a tree. No ANTLR class is seen outside this package. Internal. */
package org.callablecensus.extractors.syntax;
