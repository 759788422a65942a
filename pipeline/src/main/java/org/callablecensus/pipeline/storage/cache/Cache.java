package org.callablecensus.pipeline.storage.cache;

import org.jspecify.annotations.Nullable;

/** Entries of one kind, made by one version of the code. Thread-safe, and it never throws. */
public interface Cache {
  /** Holds nothing, and keeps nothing. */
  Cache NONE =
      new Cache() {
        @Override
        public byte @Nullable [] get(CacheKey key) {
          return null;
        }

        @Override
        public void put(CacheKey key, byte[] entry) {}

        @Override
        public void flush() {}
      };

  /** An entry that an earlier run left, or null. */
  byte @Nullable [] get(CacheKey key);

  /** Adds an entry for later runs. */
  void put(CacheKey key, byte[] entry);

  /** Writes the entries that are waiting. */
  void flush();
}
