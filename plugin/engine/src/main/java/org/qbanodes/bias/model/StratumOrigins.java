package org.qbanodes.bias.model;

import java.util.Arrays;

/**
 * Where the people in each stratum of a stage come from. A block is a set of observed strata that
 * exchange people: one stratum, or those that a misclassified covariate joins.
 */
public final class StratumOrigins {
  private final int[] blocks;
  private final int[] pools;
  private final int poolCount;

  /** The observed table's: each stratum is its own block. */
  StratumOrigins(int strata) {
    blocks = new int[strata];
    Arrays.setAll(blocks, stratum -> stratum);
    pools = new int[strata];
    poolCount = 1;
  }

  /** The origins after one more step. */
  StratumOrigins(StratumOrigins before, StepLayout layout) {
    int[] renamed = new int[before.blocks.length];
    Arrays.setAll(renamed, block -> block);
    for (int unit = 0; unit < layout.at.length; unit++) {
      int present = before.block(layout.at[unit] / 4);
      int absent = before.block(layout.partner[unit] / 4);
      renamed[Math.max(present, absent)] = Math.min(present, absent);
    }
    blocks = Arrays.stream(before.blocks).map(block -> renamed[block]).toArray();
    pools = layout.after.stream().mapToInt(StepLayout.Place::pool).toArray();
    poolCount = layout.pools;
  }

  /** An observed stratum's block, which is numbered by its first stratum. */
  public int blockOfObserved(int stratum) {
    return blocks[stratum];
  }

  /** The block of one of this stage's strata. */
  public int block(int stratum) {
    return blocks[stratum / (pools.length / blocks.length)];
  }

  /** Strata at the same levels of the corrected covariates share a pool, with one of each block. */
  public int pool(int stratum) {
    return pools[stratum];
  }

  public int pools() {
    return poolCount;
  }
}
