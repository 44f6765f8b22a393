package org.qbanodes.cli.input;

import java.util.List;

/** The cells of a line of text or a row of a sheet, and its number from 1. */
final class Line {
  final long number;
  final String[] cells;

  Line(long number, String[] cells) {
    this.number = number;
    this.cells = cells;
  }

  /** The number of cells up to the last that is not blank. */
  int width() {
    int width = cells.length;
    while (width > 0 && cells[width - 1].isBlank()) {
      width--;
    }
    return width;
  }

  /** The cells that are not blank. */
  List<String> filled() {
    return List.of(cells).stream().filter(cell -> !cell.isBlank()).toList();
  }

  /** A cell without outer spaces; empty beyond the end. */
  String cell(int column) {
    return column < cells.length ? cells[column].strip().trim() : "";
  }
}
