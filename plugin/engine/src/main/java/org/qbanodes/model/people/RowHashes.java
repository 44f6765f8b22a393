package org.qbanodes.model.people;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.IntToDoubleFunction;

/**
 * A hash of each row's values. Their sum is the checksum of the data, and their order is the order
 * of the analysis, so neither depends on how the rows came. It tells apart data that differ by
 * accident, and is no defence against forgery. Saved plans hold it, so it must never change.
 */
final class RowHashes {
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  private final long[] hashes;

  RowHashes(int rows) {
    hashes = new long[rows];
  }

  /** Takes in one more value of every row. */
  void add(IntToDoubleFunction value) {
    for (int row = 0; row < hashes.length; row++) {
      // Adding 0 turns -0 into 0.
      hashes[row] = mix(mix(hashes[row]) ^ Double.doubleToLongBits(value.applyAsDouble(row) + 0.0));
    }
  }

  /** The finaliser of SplitMix64 (Steele, Lea and Flood 2014). */
  private static long mix(long seed) {
    long z = seed + GOLDEN;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /** Four groups of four hexadecimal digits, which no reader takes for a number. */
  String checksum() {
    return String.join(
        "-", HexFormat.of().toHexDigits(Arrays.stream(hashes).sum()).split("(?<=\\G.{4})"));
  }

  /** The rows, by ascending hash. */
  int[] order() {
    long[] keys = new long[hashes.length];
    Arrays.setAll(keys, row -> hashes[row] & 0xFFFFFFFF00000000L | row);
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    for (int i = 0; i < order.length; i++) {
      // Only the upper halves were sorted, so the few rows that tie in those are moved into place.
      int row = (int) keys[i];
      int at = i;
      for (; at > 0 && hashes[order[at - 1]] > hashes[row]; at--) {
        order[at] = order[at - 1];
      }
      order[at] = row;
    }
    return order;
  }
}
