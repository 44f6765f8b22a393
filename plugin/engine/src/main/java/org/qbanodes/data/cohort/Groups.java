package org.qbanodes.data.cohort;

/** Items 0 to n − 1, ordered by group in O(n). Within a group they keep their order. */
public final class Groups {
  private final int[] starts;
  private final int[] items;

  /**
   * @param groupOf each item's group, from 0 to {@code groups} − 1; negative for none
   */
  public Groups(int[] groupOf, int groups) {
    starts = new int[groups + 1];
    for (int group : groupOf) {
      if (group >= 0) {
        starts[group + 1]++;
      }
    }
    for (int group = 0; group < groups; group++) {
      starts[group + 1] += starts[group];
    }
    items = new int[starts[groups]];
    int[] next = starts.clone();
    for (int item = 0; item < groupOf.length; item++) {
      if (groupOf[item] >= 0) {
        items[next[groupOf[item]]++] = item;
      }
    }
  }

  public int count() {
    return starts.length - 1;
  }

  /** The position of a group's first item. */
  public int start(int group) {
    return starts[group];
  }

  /** The position after a group's last item. */
  public int end(int group) {
    return starts[group + 1];
  }

  public int size(int group) {
    return end(group) - start(group);
  }

  public int item(int position) {
    return items[position];
  }

  /** A copy of all the items, group after group. */
  public int[] items() {
    return items.clone();
  }
}
