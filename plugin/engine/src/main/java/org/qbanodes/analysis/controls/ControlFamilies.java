package org.qbanodes.analysis.controls;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Positive controls are mostly made by adding outcomes to a negative control, whose errors they
 * then share. Controls with one name and different true values are taken as such a family.
 */
final class ControlFamilies {
  private ControlFamilies() {}

  /** The positions of each family's members. A control without relatives is a family of one. */
  static List<List<Integer>> of(List<Control> controls) {
    Map<String, List<Integer>> named = new LinkedHashMap<>();
    for (int i = 0; i < controls.size(); i++) {
      named.computeIfAbsent(controls.get(i).given().term(), name -> new ArrayList<>()).add(i);
    }
    List<List<Integer>> families = new ArrayList<>();
    for (List<Integer> members : named.values()) {
      long truths = members.stream().map(i -> controls.get(i).trueValue()).distinct().count();
      if (truths == members.size()) {
        families.add(members);
      } else {
        members.forEach(member -> families.add(List.of(member)));
      }
    }
    return families;
  }
}
