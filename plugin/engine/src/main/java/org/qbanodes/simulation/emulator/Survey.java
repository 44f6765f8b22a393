package org.qbanodes.simulation.emulator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.qbanodes.common.result.Parallel;
import org.qbanodes.common.result.Progress;

/**
 * Divides the draws into {@link Region}s, and chooses which of them to fit.
 *
 * <p>A surface is given fits where it is most in doubt, until few draws are left in doubt. It is
 * then checked against fits that it has not seen: where it is most in doubt, furthest from its
 * fits, and at random. Draws that it cannot serve are surveyed afresh. Where some fits fail, or no
 * surface serves most of the draws, they are split by a plane. A small set is fitted exactly. Every
 * fit is of an actual draw, so none is wasted; and every choice follows from the draws alone.
 */
final class Survey {
  /** The most that a check may find, in standard errors. */
  static final double TOLERANCE = 0.02;

  /** A surface serves where the tolerance is at least this many times its doubt. */
  private static final double CAUTION = 4;

  /** Choices are made among so many ordinary draws, and as many of the outermost. */
  private static final int WATCHED = 1000;

  private static final int CANDIDATES = 200;

  /**
   * The most fits that a surface grows to, and what each block adds to that, up to three times it.
   */
  private static final int MAX_FITS = 480;

  private static final int FITS_PER_BLOCK = 16;
  private static final int MAX_DEPTH = 16;

  /** The fewest fits of each kind in a check. */
  private static final int CHECKS = 4;

  private static final int BORDER_ROUNDS = 4;

  private final Fitter fitter;
  private final Progress progress;
  private final int parameters;
  private final List<int[]> blocks;
  private final int threads;
  private final double iterationsPerSite;
  private int checked;
  private double largestError;

  /** Fits sites exactly. */
  interface Fitter {
    /**
     * @param last whether no surface will be made of them, nor any fit started from them
     */
    void fit(List<Site> sites, boolean last);
  }

  /**
   * @param iterationsPerSite above 1 if the sites are only the first of the draws
   * @param progress is only asked whether to stop
   */
  Survey(
      Fitter fitter, Response response, double iterationsPerSite, int threads, Progress progress) {
    this.threads = threads;
    this.fitter = fitter;
    parameters = response.parameters();
    blocks = response.blocks();
    this.iterationsPerSite = iterationsPerSite;
    this.progress = progress;
  }

  /** How many fits have checked the regions that were accepted. */
  int checked() {
    return checked;
  }

  /** The greatest gap in those checks. */
  double largestError() {
    return largestError;
  }

  Region cover(List<Site> sites) {
    return cover(sites, List.of(), 0);
  }

  /**
   * @param edge those of the sites that lie next to a region of another kind
   */
  private Region cover(List<Site> sites, List<Site> edge, int depth) {
    int first = 8 + 2 * parameters;
    List<Site> open = Sites.unfitted(sites);
    int few = 2 * (first + 3 * CHECKS);
    if (open.size() * iterationsPerSite <= few || open.size() <= few / 2 || depth > MAX_DEPTH) {
      fitter.fit(open, true);
      return Region.EXACT;
    }
    Watched watched = new Watched(sites);
    fit(edge);
    fit(Sites.first(open, Math.max(0, first - Sites.fitted(sites).size()) / 4));
    List<Site> known = Sites.fitted(sites);
    fit(Sites.remotest(watched.open(), known, Math.max(CHECKS, first - known.size())));
    int largest = Math.min(3 * MAX_FITS, MAX_FITS + FITS_PER_BLOCK * blocks.size());
    int most = Math.min(Math.min(largest, 40 + 40 * parameters), sites.size() / 2);
    double limit = TOLERANCE / CAUTION;
    Surface surface = null;
    while (true) {
      progress.report(0);
      known = Sites.fitted(sites);
      long failures = known.stream().filter(site -> site.answer().failed()).count();
      if (failures == known.size() && allFail(watched.open(), known)) {
        return new Region.Failing(
            known.get(0).answer(), Sites.ends(sites, -1), Sites.ends(sites, 1));
      } else if (failures > 0) {
        return splitAtBorder(sites, depth);
      }
      surface = known.size() > largest + MAX_FITS ? null : Surface.through(known, blocks, surface);
      if (surface == null) {
        return splitByPrecision(sites, depth);
      }
      List<Site> doubted = doubted(surface, watched.open(), limit);
      int batch = Math.max(2 * CHECKS, known.size() / 4);
      boolean grows = known.size() < most;
      if (!grows || watched.standFor(doubted) * iterationsPerSite <= batch) {
        // The watched sites flatter the surface, as its fits were chosen among them.
        doubted = watched.isAll() ? doubted : doubted(surface, Sites.unfitted(sites), limit);
        watched.add(Sites.first(doubted, WATCHED));
        grows &= doubted.size() * iterationsPerSite > 2 * batch;
      }
      if (grows) {
        fit(surface.mostTelling(candidates(surface, Sites.first(doubted, 2 * WATCHED)), batch));
      } else if (2 * doubted.size() >= Sites.unfitted(sites).size()) {
        return splitByPrecision(sites, depth);
      } else if (passes(surface, limit, watched.open(), doubted, known)) {
        return new Region.Smooth(surface, limit, cover(doubted, List.of(), depth + 1));
      } else {
        limit /= 2;
      }
    }
  }

  private void fit(Collection<Site> sites) {
    fitter.fit(Sites.unfitted(List.copyOf(sites)), false);
  }

  /** A sample of a region's sites, rich in extremes. */
  private static final class Watched {
    private final Set<Site> ordinary;
    private final Set<Site> all;
    private final int size;
    private final double sitesPerOrdinary;

    Watched(List<Site> sites) {
      size = sites.size();
      Set<Site> outer = Sites.outermost(sites, WATCHED);
      ordinary = new LinkedHashSet<>(Sites.first(sites, WATCHED));
      all = new LinkedHashSet<>(ordinary);
      all.addAll(outer);
      ordinary.removeAll(outer);
      sitesPerOrdinary = (size - outer.size()) / Math.max(1.0, ordinary.size());
    }

    boolean isAll() {
      return all.size() == size;
    }

    void add(List<Site> sites) {
      all.addAll(sites);
    }

    List<Site> open() {
      return Sites.unfitted(List.copyOf(all));
    }

    /** About how many of the region's sites are like these. */
    double standFor(List<Site> some) {
      return some.stream().mapToDouble(s -> ordinary.contains(s) ? sitesPerOrdinary : 1).sum();
    }
  }

  private List<Site> doubted(Surface surface, List<Site> sites, double limit) {
    boolean[] served = new boolean[sites.size()];
    IntConsumer block =
        number -> {
          for (int i = number * WATCHED; i < Math.min(served.length, (number + 1) * WATCHED); i++) {
            served[i] =
                surface.at(sites.get(i).place, sites.get(i).guesses, limit).doubt() <= limit;
          }
        };
    int blocks = (served.length + WATCHED - 1) / WATCHED;
    Parallel.run(0, blocks, Collections.nCopies(threads, block), progress);
    return IntStream.range(0, served.length).filter(i -> !served[i]).mapToObj(sites::get).toList();
  }

  private static List<Site> byDoubt(Surface surface, List<Site> sites) {
    return Sites.sorted(sites, site -> -surface.at(site.place, site.guesses, 0).doubt());
  }

  private static List<Site> candidates(Surface surface, List<Site> doubted) {
    Set<Site> candidates = new LinkedHashSet<>(Sites.first(doubted, CANDIDATES));
    candidates.addAll(Sites.first(byDoubt(surface, doubted), CANDIDATES));
    return List.copyOf(candidates);
  }

  private boolean passes(
      Surface surface, double limit, List<Site> open, List<Site> doubted, List<Site> known) {
    Set<Site> unserved = Set.copyOf(doubted);
    List<Site> served = open.stream().filter(site -> !unserved.contains(site)).toList();
    int each = Math.max(CHECKS, known.size() / 16);
    Set<Site> checks = new LinkedHashSet<>(Sites.first(served, each));
    checks.addAll(Sites.remotest(served, known, each));
    checks.addAll(surface.mostTelling(Sites.first(byDoubt(surface, served), CANDIDATES), each));
    fit(checks);
    double worst = checks.isEmpty() ? Double.POSITIVE_INFINITY : 0;
    for (Site site : checks) {
      if (site.answer().failed()) {
        return false;
      }
      Response.Answer emulated = surface.at(site.place, site.guesses, limit).answer();
      worst = Math.max(worst, Surface.gap(emulated, site.answer()));
    }
    if (worst <= TOLERANCE) {
      checked += checks.size();
      largestError = Math.max(largestError, worst);
    }
    return worst <= TOLERANCE;
  }

  /** Whether further fits, at the extremes and at random, fail just as the known ones did. */
  private boolean allFail(List<Site> open, List<Site> known) {
    Set<Site> checks = new LinkedHashSet<>(Sites.first(open, CHECKS));
    checks.addAll(Sites.remotest(open, known, 2 * CHECKS + parameters));
    fit(checks);
    int fault = known.get(0).answer().fault();
    boolean alike =
        checks.stream().allMatch(site -> site.answer().fault() == fault)
            && known.stream().allMatch(site -> site.answer().fault() == fault);
    checked += alike ? checks.size() : 0;
    return alike;
  }

  /** Closes in on the border of the draws that fail, and surveys it apart from its two sides. */
  private Region splitAtBorder(List<Site> sites, int depth) {
    int fault =
        Sites.fitted(sites).stream().mapToInt(site -> site.answer().fault()).max().orElseThrow();
    for (int round = 0; ; round++) {
      double[] direction = Sites.towards(Sites.fitted(sites), s -> s.answer().fault() == fault);
      List<Site> line = along(sites, direction);
      int firstFailure = line.size();
      int lastOther = -1;
      for (int i = 0; i < line.size(); i++) {
        if (line.get(i).isFitted() && line.get(i).answer().fault() == fault) {
          firstFailure = Math.min(firstFailure, i);
        } else if (line.get(i).isFitted()) {
          lastOther = i;
        }
      }
      int margin = Math.abs(firstFailure - lastOther) / 2 + Math.max(CHECKS, line.size() / 400);
      int from = Math.max(0, Math.min(firstFailure, lastOther) - margin);
      int to = Math.min(line.size(), Math.max(firstFailure, lastOther) + margin);
      if (round == BORDER_ROUNDS) {
        return to - from > line.size() / 2
            ? split(sites, direction, line, List.of(line.size() / 2), depth)
            : split(sites, direction, line, List.of(from, to), depth);
      }
      int count = 2 * CHECKS;
      fit(
          IntStream.range(0, count)
              .mapToObj(i -> line.get(from + (int) ((to - from) * (i + 0.5) / count)))
              .distinct()
              .toList());
    }
  }

  /** Sets apart the draws with the largest standard errors, which is where a surface bends. */
  private Region splitByPrecision(List<Site> sites, int depth) {
    List<Site> known = Sites.sorted(Sites.fitted(sites), site -> site.answer().errors()[0]);
    double middle = known.get(known.size() / 2).answer().errors()[0];
    double[] direction = Sites.towards(known, site -> site.answer().errors()[0] >= middle);
    return split(sites, direction, along(sites, direction), List.of(3 * sites.size() / 4), depth);
  }

  private static List<Site> along(List<Site> sites, double[] direction) {
    return Sites.sorted(sites, site -> position(site, direction));
  }

  private static double position(Site site, double[] direction) {
    return Site.dot(direction, site.place, direction.length);
  }

  /**
   * @param line the sites in their order along the direction
   * @param cuts ascending positions in the line, at each of which a part begins
   */
  private Region split(
      List<Site> sites, double[] direction, List<Site> line, List<Integer> cuts, int depth) {
    Region region = null;
    double from = Double.NEGATIVE_INFINITY;
    for (int part = 0; part <= cuts.size(); part++) {
      double least = from;
      double beyond =
          part == cuts.size() || cuts.get(part) == line.size()
              ? Double.POSITIVE_INFINITY
              : position(line.get(cuts.get(part)), direction);
      List<Site> ordered = between(line, direction, least, beyond);
      List<Site> edge = new ArrayList<>(Sites.first(ordered, part == 0 ? 0 : CHECKS));
      if (part < cuts.size()) {
        edge.addAll(
            ordered.subList(Math.max(edge.size(), ordered.size() - CHECKS), ordered.size()));
      }
      Region next = cover(between(sites, direction, least, beyond), edge, depth + 1);
      region = region == null ? next : new Region.Split(direction, least, region, next);
      from = beyond;
    }
    return region == null ? Region.EXACT : region;
  }

  private static List<Site> between(
      List<Site> sites, double[] direction, double least, double beyond) {
    return sites.stream()
        .filter(site -> position(site, direction) >= least && position(site, direction) < beyond)
        .toList();
  }
}
