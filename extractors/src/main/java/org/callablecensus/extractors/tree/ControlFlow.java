package org.callablecensus.extractors.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;

/**
 * The little control flow that the census reads: the branches around each call, the loops and the
 * dead ends.
 */
public final class ControlFlow {
  /** How many of the innermost branches around a call are kept. */
  private static final int MAX_BRANCHES = 6;

  /** How many of the dead ends that start before an offset are searched for one around it. */
  private static final int MAX_DEAD_ENDS = 32;

  /** For each call by its number, the branches around it from the innermost outwards. */
  private final List<List<Branch>> branches = new ArrayList<>();

  /** Where each outermost loop ends, by where it starts. */
  private final NavigableMap<Integer, Integer> loops = new TreeMap<>();

  /** Where each arm that ends with a return ends, by where it starts. */
  private final NavigableMap<Integer, Integer> deadEnds = new TreeMap<>();

  /** Notes an arm with the calls of some numbers, after all the arms inside it. */
  public void addBranch(int fork, int firstCall, int endOfCalls, boolean exits) {
    while (branches.size() < endOfCalls) {
      branches.add(List.of());
    }
    Branch branch = new Branch(fork, firstCall, exits);
    for (int call = firstCall; call < endOfCalls; call++) {
      if (branches.get(call).isEmpty()) {
        branches.set(call, new ArrayList<>(2));
      }
      if (branches.get(call).size() < MAX_BRANCHES) {
        branches.get(call).add(branch);
      }
    }
  }

  /** Notes a loop between two offsets, after all the loops inside it. */
  public void addLoop(int start, int end) {
    loops.tailMap(start).clear();
    loops.put(start, end);
  }

  /** Notes an arm that ends with a return. */
  public void addDeadEnd(int start, int end) {
    deadEnds.put(start, end);
  }

  /** Nothing in the body of a try is a dead end, because a handler may go on from there. */
  public void dropDeadEndsFrom(int start) {
    deadEnds.tailMap(start).clear();
  }

  /** Whether an offset lies in an arm that returns, and that holds none of some other offsets. */
  public boolean returnsWithout(int offset, NavigableSet<Integer> others) {
    return deadEnds.headMap(offset, true).descendingMap().entrySet().stream()
        .limit(MAX_DEAD_ENDS)
        .filter(arm -> offset < arm.getValue())
        .anyMatch(arm -> others.subSet(arm.getKey(), arm.getValue()).isEmpty());
  }

  public List<Branch> branchesAround(Expr.Call call) {
    return call.number() < branches.size() ? branches.get(call.number()) : List.of();
  }

  /** The offset after which no statement can run before a call: its end, or that of its loop. */
  public int lastOffsetBefore(Expr.Call call) {
    Map.Entry<Integer, Integer> loop = loops.floorEntry(call.start());
    return loop == null ? call.end() : Math.max(call.end(), loop.getValue());
  }
}
