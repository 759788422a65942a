/**
 * Bytes to a syntax tree, by recursive descent. One parser covers Python 2.7 to 3.15, and accepts a
 * little more than any one version does. Internal.
 */
package org.callablecensus.extractors.syntax;
