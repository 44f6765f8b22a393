package org.qbanodes.data.table;

import java.util.List;

/**
 * The user's words for the rows and columns of a table, such as "dust = yes".
 *
 * @param covariates the columns that the table is stratified by; empty if none or not known
 */
public record Labels(
    String exposed, String unexposed, String cases, String noncases, List<String> covariates) {
  public static final Labels DEFAULT =
      new Labels("Exposed", "Unexposed", "Cases", "Non-cases", List.of());

  public Labels {
    covariates = List.copyOf(covariates);
  }
}
