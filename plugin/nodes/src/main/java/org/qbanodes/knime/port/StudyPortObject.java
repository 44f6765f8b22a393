package org.qbanodes.knime.port;

import java.io.IOException;
import javax.swing.JComponent;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.qbanodes.knime.webui.HtmlView;
import org.qbanodes.plan.Plan;
import org.qbanodes.plan.PlanReader;
import org.qbanodes.plan.PlanWriter;
import org.qbanodes.report.Views;
import org.qbanodes.study.Study;

/** A Study with the analyses that were asked of it so far, which is a plan. */
public record StudyPortObject(Plan plan) implements PortObject {
  public static PortType type(boolean optional) {
    return PortTypeRegistry.getInstance().getPortType(StudyPortObject.class, optional);
  }

  public Study study() {
    return plan.study();
  }

  @Override
  public StudySpec getSpec() {
    return new StudySpec(study().chain(), study().settings());
  }

  @Override
  public String getSummary() {
    int strata = study().observed().table().strata().size();
    return getSpec().summary() + "; " + strata + (strata == 1 ? " stratum" : " strata");
  }

  @Override
  public JComponent[] getViews() {
    return StudySpec.swingView("Plan", PlanWriter.yaml(plan));
  }

  /**
   * Named in plugin.xml. KNIME makes one as it lists the port types, which is before the editor
   * fixes its list of their views, and may be before any node or Study exists.
   */
  public static final class Serializer extends PortObjectSerializer<StudyPortObject> {
    static {
      HtmlView.showPorts(StudyPortObject.class, "Study", object -> Views.study(object.plan).html());
    }

    @Override
    public void savePortObject(
        StudyPortObject object, PortObjectZipOutputStream out, ExecutionMonitor monitor)
        throws IOException {
      StudySpec.write(out, PlanWriter.json(object.plan));
    }

    @Override
    public StudyPortObject loadPortObject(
        PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor)
        throws IOException {
      return new StudyPortObject(PlanReader.readSaved(StudySpec.read(in)));
    }
  }
}
