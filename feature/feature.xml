<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.qbanodes.feature" label="QBA Nodes for KNIME" version="${project.version}" provider-name="QBA Nodes">
  <description>
    Quantitative bias analysis for observational studies: corrections for confounding,
    misclassification and selection, probabilistic analysis, and sampling within a cohort.
  </description>
  <copyright>
    The engine bundle includes Apache Commons Math, RNG, Numbers and Statistics, Jackson, SnakeYAML
    and Apache ECharts, all under the Apache License 2.0. Parts of ECharts come from d3, under the
    BSD 3-Clause License. Each library's licence and notice are inside the bundle.
  </copyright>
  <plugin id="org.qbanodes.engine" version="${project.version}" unpack="false"/>
  <plugin id="org.qbanodes.knime" version="${project.version}" unpack="false"/>
</feature>
