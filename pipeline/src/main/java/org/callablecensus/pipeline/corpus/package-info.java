/** What a corpus is once it has been read: snapshots, their files, and where the content went. */
package org.callablecensus.pipeline.corpus;
