package org.qbanodes.cli.input;

import java.util.List;

/** The cells of a line of text or a row of a sheet, and its number from 1. */
final class Line {
  final long number;
  final String[] cells;

  /** The spaces before the first cell, where columns are aligned with them. */
  final int indent;

  final boolean firstQuoted;

  Line(long number, String[] cells) {
    this(number, cells, 0, false);
  }

  Line(long number, String[] cells, int indent, boolean firstQuoted) {
    this.number = number;
    this.cells = cells;
    this.indent = indent;
    this.firstQuoted = firstQuoted;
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
