package org.qbanodes.analysis.sampling;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.input.Setting;
import org.qbanodes.common.result.Notice;

/** The seeded draws of one run of a sampler. */
final class Draws {
  private final long seed;
  private final boolean chosen;
  private final UniformRandomProvider random;

  /** With no seed, one is chosen that any tool can hold as an integer. */
  Draws(@Nullable Long seed) {
    chosen = seed == null;
    this.seed = seed != null ? seed : ThreadLocalRandom.current().nextInt(1, Integer.MAX_VALUE);
    random = RandomSource.XO_SHI_RO_256_PP.create(this.seed);
  }

  long seed() {
    return seed;
  }

  /** That the seed was chosen, since a sample that is saved on its own does not hold it. */
  Optional<Notice> notice() {
    return chosen
        ? Optional.of(
            SamplingNotice.NO_SEED.of(
                "No seed was given, so another run draws another sample.",
                "To draw this one again, use %s %s.".formatted(Setting.SEED, seed)))
        : Optional.empty();
  }

  /**
   * A simple random sample of the numbers below {@code population}, by Floyd's algorithm. The
   * samplers of Commons RNG would first list the population, which for each case is the cohort.
   */
  int[] distinct(int size, int population) {
    int[] drawn = new int[size];
    Set<Integer> seen = new HashSet<>();
    for (int i = 0; i < size; i++) {
      int highest = population - size + i;
      int candidate = random.nextInt(highest + 1);
      drawn[i] = seen.contains(candidate) ? highest : candidate;
      seen.add(drawn[i]);
    }
    return drawn;
  }
}
