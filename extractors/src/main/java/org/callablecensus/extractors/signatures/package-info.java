/** One model for Callable forms, protocols, defs and lambdas, and the rules of shape. Internal. */
package org.callablecensus.extractors.signatures;
