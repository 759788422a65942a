/** What the user asked for, from arguments and manifests, checked before any of it is read. */
package org.callablecensus.pipeline.corpus.sources;
