package org.qbanodes.knime.port;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;
import org.knime.node.parameters.NodeParametersInput;
import org.qbanodes.analysis.plan.PlanReader;
import org.qbanodes.analysis.plan.PlanSources;
import org.qbanodes.analysis.plan.PlanWriter;
import org.qbanodes.bias.correction.Chain;
import org.qbanodes.common.document.Documents;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.input.InputException;
import org.qbanodes.data.tabulation.TabulationSettings;
import org.qbanodes.model.people.Adjustment;
import org.qbanodes.model.study.Settings;
import org.qbanodes.model.study.Study;

/**
 * What is known of a Study before its data are: the design, the steps and the settings.
 *
 * @param counting how its rows are read; null for counts, and in what releases before 1.2 saved
 * @param adjustment null unless it has passed an Adjusted Analysis
 */
public record StudySpec(
    Chain chain,
    Settings settings,
    @Nullable TabulationSettings counting,
    @Nullable Adjustment adjustment)
    implements PortObjectSpec {
  public StudySpec {
    Study.check(chain, settings);
  }

  /** For a dialog: the Study at the node's first input, if it is known. */
  public static Optional<StudySpec> at(NodeParametersInput input) {
    return input.getInPortSpec(0).filter(StudySpec.class::isInstance).map(StudySpec.class::cast);
  }

  public StudySpec withChain(Chain value) {
    return new StudySpec(value, settings, counting, adjustment);
  }

  /**
   * For a node that works on the table, whose numbers would pass for adjusted ones.
   *
   * @param fix a sentence on how to wire that node instead
   */
  public void requireUnadjusted(String fix) {
    if (adjustment != null) {
      throw new InputException(
          "The Study comes from an Adjusted Analysis, whose results this node cannot build on. "
              + fix);
    }
  }

  String summary() {
    String steps =
        chain.steps().stream().map(step -> step.bias().key()).collect(Collectors.joining(", "));
    return chain.design().key()
        + " study; "
        + (steps.isEmpty() ? "not corrected" : "corrected for " + steps)
        + (adjustment == null ? "" : "; adjusted (" + adjustment.model().key() + ")");
  }

  @Override
  public JComponent[] getViews() {
    return swingView("Summary", summary());
  }

  /** For KNIME's classic interface. */
  static JComponent[] swingView(String name, String text) {
    JTextArea area = new JTextArea(text);
    area.setEditable(false);
    JComponent view = new JScrollPane(area);
    view.setName(name);
    return new JComponent[] {view};
  }

  static void write(ZipOutputStream out, String plan) throws IOException {
    write(out, "plan.json", plan);
  }

  static void write(ZipOutputStream out, String name, String text) throws IOException {
    out.putNextEntry(new ZipEntry(name));
    out.write(text.getBytes(UTF_8));
  }

  static String read(ZipInputStream in) throws IOException {
    in.getNextEntry();
    return new String(in.readAllBytes(), UTF_8);
  }

  /** Named in plugin.xml. */
  public static final class Serializer extends PortObjectSpecSerializer<StudySpec> {
    @Override
    public void savePortObjectSpec(StudySpec spec, PortObjectSpecZipOutputStream out)
        throws IOException {
      write(out, PlanWriter.json(spec.chain, spec.settings, spec.counting, spec.adjustment));
    }

    @Override
    public StudySpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
      Section plan = Documents.parseAnySize(read(in));
      PlanReader.checkVersion(plan);
      return new StudySpec(
          PlanReader.chain(plan, PlanSources.NONE),
          PlanReader.settings(plan),
          PlanReader.counting(plan),
          PlanReader.adjustment(plan));
    }
  }
}
