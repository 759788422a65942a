/**
 * Bytes to a syntax tree: a tokenizer feeds the grammar PythonParser.g4, and ArrowParser.g4 reads
 * the arrow syntaxes. No class of ANTLR's leaves this package. Internal.
 */
package org.callablecensus.extractors.syntax;
