<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/" level-id="qba" name="Quantitative Bias Analysis" icon="org/qbanodes/knime/icon.png"
        description="Bias analysis for observational studies."/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/qba" factory-class="org.qbanodes.knime.contingency.ContingencyTableNodeFactory"/>
    <node category-path="/qba" factory-class="org.qbanodes.knime.misclassification.MisclassificationCorrectionNodeFactory"
        after="org.qbanodes.knime.contingency.ContingencyTableNodeFactory"/>
    <node category-path="/qba" factory-class="org.qbanodes.knime.selection.SelectionCorrectionNodeFactory"
        after="org.qbanodes.knime.misclassification.MisclassificationCorrectionNodeFactory"/>
    <node category-path="/qba" factory-class="org.qbanodes.knime.confounding.ConfoundingCorrectionNodeFactory"
        after="org.qbanodes.knime.selection.SelectionCorrectionNodeFactory"/>
    <node category-path="/qba" factory-class="org.qbanodes.knime.psa.PsaSamplerNodeFactory"
        after="org.qbanodes.knime.confounding.ConfoundingCorrectionNodeFactory"/>
    <node category-path="/qba" factory-class="org.qbanodes.knime.mantelhaenszel.MantelHaenszelNodeFactory"
        after="org.qbanodes.knime.psa.PsaSamplerNodeFactory"/>
    <node category-path="/qba" factory-class="org.qbanodes.knime.evalue.EValueNodeFactory"
        after="org.qbanodes.knime.mantelhaenszel.MantelHaenszelNodeFactory"/>
    <node category-path="/qba" factory-class="org.qbanodes.knime.estimate.EstimateCorrectionNodeFactory"
        after="org.qbanodes.knime.evalue.EValueNodeFactory"/>
    <node category-path="/qba" factory-class="org.qbanodes.knime.matrix.MatrixCorrectionNodeFactory"
        after="org.qbanodes.knime.estimate.EstimateCorrectionNodeFactory"/>
    <node category-path="/qba" factory-class="org.qbanodes.knime.pairs.MatchedPairsNodeFactory"
        after="org.qbanodes.knime.matrix.MatrixCorrectionNodeFactory"/>
    <node category-path="/qba" factory-class="org.qbanodes.knime.report.BiasAnalysisReportNodeFactory"
        after="org.qbanodes.knime.pairs.MatchedPairsNodeFactory"/>
    <node category-path="/qba" factory-class="org.qbanodes.knime.planwriter.PlanWriterNodeFactory"
        after="org.qbanodes.knime.report.BiasAnalysisReportNodeFactory"/>
    <node category-path="/qba" factory-class="org.qbanodes.knime.planreader.PlanReaderNodeFactory"
        after="org.qbanodes.knime.planwriter.PlanWriterNodeFactory"/>
    <node category-path="/qba" factory-class="org.qbanodes.knime.riskset.RiskSetSamplerNodeFactory"
        after="org.qbanodes.knime.planreader.PlanReaderNodeFactory"/>
    <node category-path="/qba" factory-class="org.qbanodes.knime.casecohort.CaseCohortSamplerNodeFactory"
        after="org.qbanodes.knime.riskset.RiskSetSamplerNodeFactory"/>
    <node category-path="/qba" factory-class="org.qbanodes.knime.clogit.ConditionalLogisticNodeFactory"
        after="org.qbanodes.knime.casecohort.CaseCohortSamplerNodeFactory"/>
    <node category-path="/qba" factory-class="org.qbanodes.knime.cox.CoxRegressionNodeFactory"
        after="org.qbanodes.knime.clogit.ConditionalLogisticNodeFactory"/>
  </extension>

  <extension point="org.knime.core.PortType">
    <portType name="Study" color="#f0a500"
        objectClass="org.qbanodes.knime.port.StudyPortObject"
        objectSerializer="org.qbanodes.knime.port.StudyPortObject$Serializer"
        specClass="org.qbanodes.knime.port.StudySpec"
        specSerializer="org.qbanodes.knime.port.StudySpec$Serializer"/>
  </extension>
</plugin>
