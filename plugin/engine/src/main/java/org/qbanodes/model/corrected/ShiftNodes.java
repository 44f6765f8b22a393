package org.qbanodes.model.corrected;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Polynomial interpolation in one drawn shift of log odds. Imputed levels change person by person,
 * so the estimate moves in very small steps, which no emulator follows. A simulation therefore
 * takes the polynomial through a few Chebyshev nodes, on a scale that flattens as the probabilities
 * do.
 *
 * @param slot the shift's position among the values
 * @param from with {@code to}, the range of nearly all its draws
 */
record ShiftNodes(int slot, double from, double to) {
  private static final int NODES = 5;
  private static final double SCALE = 4;

  /** Values at which to fit, and the weight of that fit. */
  record Node(double[] values, double weight) {}

  /** The nodes for one draw: every combination of those of these shifts. */
  static List<Node> of(List<ShiftNodes> shifts, double[] values) {
    List<Node> nodes = List.of(new Node(values, 1));
    for (ShiftNodes shift : shifts) {
      nodes = nodes.stream().flatMap(node -> shift.around(node).stream()).toList();
    }
    return nodes;
  }

  private List<Node> around(Node draw) {
    double low = Math.tanh(from / SCALE);
    double high = Math.tanh(to / SCALE);
    double[] at =
        IntStream.range(0, NODES)
            .mapToDouble(i -> low + (high - low) * (1 + Math.cos(Math.PI * (i + 0.5) / NODES)) / 2)
            .toArray();
    double drawn = Math.tanh(draw.values()[slot] / SCALE);
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < NODES; i++) {
      double weight = draw.weight();
      for (int other = 0; other < NODES; other++) {
        weight *= other == i ? 1 : (drawn - at[other]) / (at[i] - at[other]);
      }
      double[] values = draw.values().clone();
      values[slot] = SCALE * Math.log((1 + at[i]) / (1 - at[i])) / 2;
      nodes.add(new Node(values, weight));
    }
    return nodes;
  }
}
