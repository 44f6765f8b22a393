<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/" level-id="qba" name="Quantitative Bias Analysis" icon="org/qbanodes/knime/icon.png"
        description="Bias analysis for observational studies."/>
    <category path="/qba" level-id="estimates" name="Estimates" icon="org/qbanodes/knime/icon.png"
        description="What is the effect, crude, stratified or adjusted for covariates?"/>
    <category path="/qba" level-id="corrections" name="Corrections" icon="org/qbanodes/knime/icon.png" after="estimates"
        description="How far could misclassification, selection and confounding have moved it?"/>
    <category path="/qba" level-id="evidence" name="Evidence and Bounds" icon="org/qbanodes/knime/icon.png" after="corrections"
        description="Where do the bias parameters come from, and how strong would a bias have to be?"/>
    <category path="/qba" level-id="times" name="Event Times" icon="org/qbanodes/knime/icon.png" after="evidence"
        description="What is the hazard ratio, if times, tests or causes have errors?"/>
    <category path="/qba" level-id="sampling" name="Cohort Sampling" icon="org/qbanodes/knime/icon.png" after="times"
        description="Whom to study within a cohort, and how to analyse them?"/>
    <category path="/qba" level-id="reports" name="Reports and Plans" icon="org/qbanodes/knime/icon.png" after="sampling"
        description="How is the analysis handed on, and run again?"/>
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/qba/estimates" factory-class="org.qbanodes.knime.contingency.ContingencyTableNodeFactory"/>
    <node category-path="/qba/estimates" factory-class="org.qbanodes.knime.mantelhaenszel.MantelHaenszelNodeFactory"
        after="org.qbanodes.knime.contingency.ContingencyTableNodeFactory"/>
    <node category-path="/qba/estimates" factory-class="org.qbanodes.knime.adjusted.AdjustedAnalysisNodeFactory"
        after="org.qbanodes.knime.mantelhaenszel.MantelHaenszelNodeFactory"/>
    <node category-path="/qba/estimates" factory-class="org.qbanodes.knime.pairs.MatchedPairsNodeFactory"
        after="org.qbanodes.knime.adjusted.AdjustedAnalysisNodeFactory"/>
    <node category-path="/qba/estimates" factory-class="org.qbanodes.knime.meta.MetaAnalysisNodeFactory"
        after="org.qbanodes.knime.pairs.MatchedPairsNodeFactory"/>
    <node category-path="/qba/corrections" factory-class="org.qbanodes.knime.misclassification.MisclassificationCorrectionNodeFactory"/>
    <node category-path="/qba/corrections" factory-class="org.qbanodes.knime.selection.SelectionCorrectionNodeFactory"
        after="org.qbanodes.knime.misclassification.MisclassificationCorrectionNodeFactory"/>
    <node category-path="/qba/corrections" factory-class="org.qbanodes.knime.confounding.ConfoundingCorrectionNodeFactory"
        after="org.qbanodes.knime.selection.SelectionCorrectionNodeFactory"/>
    <node category-path="/qba/corrections" factory-class="org.qbanodes.knime.psa.PsaSamplerNodeFactory"
        after="org.qbanodes.knime.confounding.ConfoundingCorrectionNodeFactory"/>
    <node category-path="/qba/corrections" factory-class="org.qbanodes.knime.estimate.EstimateCorrectionNodeFactory"
        after="org.qbanodes.knime.psa.PsaSamplerNodeFactory"/>
    <node category-path="/qba/corrections" factory-class="org.qbanodes.knime.matrix.MatrixCorrectionNodeFactory"
        after="org.qbanodes.knime.estimate.EstimateCorrectionNodeFactory"/>
    <node category-path="/qba/evidence" factory-class="org.qbanodes.knime.validation.ValidationStudyNodeFactory"/>
    <node category-path="/qba/evidence" factory-class="org.qbanodes.knime.calibration.NegativeControlCalibrationNodeFactory"
        after="org.qbanodes.knime.validation.ValidationStudyNodeFactory"/>
    <node category-path="/qba/evidence" factory-class="org.qbanodes.knime.evalue.EValueNodeFactory"
        after="org.qbanodes.knime.calibration.NegativeControlCalibrationNodeFactory"/>
    <node category-path="/qba/times" factory-class="org.qbanodes.knime.cox.CoxRegressionNodeFactory"/>
    <node category-path="/qba/times" factory-class="org.qbanodes.knime.simex.MeasurementErrorNodeFactory"
        after="org.qbanodes.knime.cox.CoxRegressionNodeFactory"/>
    <node category-path="/qba/times" factory-class="org.qbanodes.knime.screening.ImperfectTestsNodeFactory"
        after="org.qbanodes.knime.simex.MeasurementErrorNodeFactory"/>
    <node category-path="/qba/times" factory-class="org.qbanodes.knime.competing.CompetingEventsNodeFactory"
        after="org.qbanodes.knime.screening.ImperfectTestsNodeFactory"/>
    <node category-path="/qba/sampling" factory-class="org.qbanodes.knime.riskset.RiskSetSamplerNodeFactory"/>
    <node category-path="/qba/sampling" factory-class="org.qbanodes.knime.casecohort.CaseCohortSamplerNodeFactory"
        after="org.qbanodes.knime.riskset.RiskSetSamplerNodeFactory"/>
    <node category-path="/qba/sampling" factory-class="org.qbanodes.knime.clogit.ConditionalLogisticNodeFactory"
        after="org.qbanodes.knime.casecohort.CaseCohortSamplerNodeFactory"/>
    <node category-path="/qba/reports" factory-class="org.qbanodes.knime.report.BiasAnalysisReportNodeFactory"/>
    <node category-path="/qba/reports" factory-class="org.qbanodes.knime.planwriter.PlanWriterNodeFactory"
        after="org.qbanodes.knime.report.BiasAnalysisReportNodeFactory"/>
    <node category-path="/qba/reports" factory-class="org.qbanodes.knime.planreader.PlanReaderNodeFactory"
        after="org.qbanodes.knime.planwriter.PlanWriterNodeFactory"/>
  </extension>
  <extension point="org.knime.core.PortType">
    <portType name="Study" color="#f0a500"
        objectClass="org.qbanodes.knime.port.StudyPortObject"
        objectSerializer="org.qbanodes.knime.port.StudyPortObject$Serializer"
        specClass="org.qbanodes.knime.port.StudySpec"
        specSerializer="org.qbanodes.knime.port.StudySpec$Serializer"/>
  </extension>
</plugin>
