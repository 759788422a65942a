package org.callablecensus.pipeline.worker;

import java.util.ArrayList;
import java.util.List;

/**
 * Shares numbered tasks out in stretches, since neighbouring files import the same modules and each
 * thread must load those for itself. A thread that has run out takes half of the longest stretch,
 * so one that stops early loses nothing.
 */
final class Stretches {
  private final List<Stretch> open = new ArrayList<>();
  private int left;

  Stretches(int tasks) {
    left = tasks;
  }

  /** The tasks of one thread. */
  final class Stretch {
    private int from;
    private int to;

    /** -1 when every task has been taken. */
    int next() {
      synchronized (Stretches.this) {
        if (left == 0) {
          return -1;
        } else if (from == to) {
          Stretch longest = this;
          for (Stretch other : open) {
            longest = other.to - other.from > longest.to - longest.from ? other : longest;
          }
          from = (longest.from + longest.to) >>> 1;
          to = longest.to;
          longest.to = from;
        }
        left--;
        return from++;
      }
    }
  }

  /** The first to join starts with all the tasks. */
  synchronized Stretch join() {
    Stretch stretch = new Stretch();
    stretch.to = open.isEmpty() ? left : 0;
    open.add(stretch);
    return stretch;
  }

  synchronized int left() {
    return left;
  }

  /** No more tasks are handed out. */
  synchronized void cancel() {
    left = 0;
  }
}
