/**
 * The syntax tree, reduced to what binds, calls or names a type. Positions are byte offsets into
 * the source. Internal.
 */
package org.callablecensus.extractors.tree;
