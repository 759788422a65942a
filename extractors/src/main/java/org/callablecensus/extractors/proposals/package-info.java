/** The proposed syntaxes for callable types, each a renderer over signatures. Internal. */
package org.callablecensus.extractors.proposals;
