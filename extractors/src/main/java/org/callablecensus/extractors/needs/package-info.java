/**
 * Decides what each callback needs: its {@link Observations} go through the ordered {@link Rules}.
 * Internal.
 */
package org.callablecensus.extractors.needs;
