package org.qbanodes.model.term;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qbanodes.common.input.InputException;
import org.qbanodes.data.cohort.Factor;

/** A covariate's levels after merging. A group has the code of its first level in order. */
final class MergedLevels {
  private final Factor factor;
  private final int[] codes;
  private final Map<Integer, String> labels = new HashMap<>();

  MergedLevels(Covariate covariate, Factor factor) {
    this.factor = factor;
    codes = IntStream.range(0, factor.size()).toArray();
    String what = "A level to merge in '" + covariate.column() + "'";
    BitSet named = new BitSet();
    for (List<String> levels : covariate.merged()) {
      List<Integer> group =
          levels.stream().map(level -> factor.find(what, level)).sorted(factor.order()).toList();
      for (int code : group) {
        if (named.get(code)) {
          throw new InputException(
              "merge names the level '%s' of '%s' twice. Name it once, with all the levels that it joins."
                  .formatted(factor.label(code), covariate.column()));
        }
        named.set(code);
        codes[code] = group.get(0);
      }
      labels.put(
          group.get(0), group.stream().map(factor::label).collect(Collectors.joining(" or ")));
    }
  }

  int code(int before) {
    return codes[before];
  }

  /** Such as "North or rare". */
  String label(int code) {
    return labels.getOrDefault(code, factor.label(code));
  }

  /** A group goes by its own label, or by that of any of its levels. */
  int find(String what, String level) {
    return labels.keySet().stream()
        .filter(code -> label(code).equals(level))
        .findFirst()
        .orElseGet(() -> codes[factor.find(what, level)]);
  }
}
