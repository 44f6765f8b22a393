<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.qbanodes.feature" label="QBA Nodes for KNIME" version="${bundle.version}" provider-name="QBA Nodes">
  <description>
    Quantitative bias analysis for observational studies: corrections for confounding,
    misclassification and selection, probabilistic analysis, and sampling within a cohort.
  </description>
  <copyright>
    The engine bundle includes Apache Commons Math, RNG, Numbers and Statistics, Jackson, SnakeYAML
    and Apache ECharts, under the Apache License 2.0. Some of them hold code under other permissive
    licences: ECharts holds ZRender and parts of d3 (BSD 3-Clause) and tslib (BSD Zero Clause), and
    Jackson holds FastDoubleParser and Schubfach (MIT). META-INF/licenses/NOTICES.txt in that bundle
    lists each library, with its copyright and the place of its licence in the bundle.
  </copyright>
  <plugin id="org.qbanodes.engine" version="${bundle.version}" unpack="false"/>
  <plugin id="org.qbanodes.knime" version="${bundle.version}" unpack="false"/>
</feature>
