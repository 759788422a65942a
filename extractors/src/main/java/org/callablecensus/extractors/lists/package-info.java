/** The list that trees, facts and answers are made of, and chunks of any list. */
package org.callablecensus.extractors.lists;
