/** The list that trees, facts and answers are made of. */
package org.callablecensus.extractors.lists;
