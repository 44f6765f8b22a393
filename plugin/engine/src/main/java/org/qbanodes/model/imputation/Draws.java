package org.qbanodes.model.imputation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The random numbers of one imputation, which depend on the seed and its number alone. */
final class Draws {
  private final UniformRandomProvider generator;
  private final ZigguratSampler.NormalizedGaussian gaussian;

  Draws(long seed, int imputation) {
    SplitMix64 mixer = new SplitMix64(new SplitMix64(seed).next() + imputation);
    generator = new XoRoShiRo128PlusPlus(mixer.next(), mixer.next());
    gaussian = ZigguratSampler.NormalizedGaussian.of(generator);
  }

  double normal() {
    return gaussian.sample();
  }

  float uniform() {
    return generator.nextFloat();
  }

  int index(int size) {
    return generator.nextInt(size);
  }

  double chiSquared(int degreesOfFreedom) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(generator, degreesOfFreedom / 2.0, 2).sample();
  }
}
