/**
 * A syntax tree to facts. One walk binds names and notes what matters; once every scope is
 * complete, the notes are tied to the names that they use. Internal.
 */
package org.callablecensus.extractors.collect;
