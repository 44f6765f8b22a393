package org.qbanodes.presentation.chart;

/** Colours of Okabe and Ito's palette, which stay apart in every common colour blindness. */
public enum Colour {
  BLACK,
  BLUE,
  VERMILION,
  GREEN
}
