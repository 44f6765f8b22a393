package org.qbanodes.knime.port;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;
import org.qbanodes.correction.Chain;
import org.qbanodes.document.Documents;
import org.qbanodes.document.Section;
import org.qbanodes.plan.PlanReader;
import org.qbanodes.plan.PlanSources;
import org.qbanodes.plan.PlanWriter;
import org.qbanodes.study.Settings;
import org.qbanodes.study.Study;

/** What is known of a Study before its data are: the design, the steps and the settings. */
public record StudySpec(Chain chain, Settings settings) implements PortObjectSpec {
  public StudySpec {
    Study.check(chain, settings);
  }

  String summary() {
    String steps =
        chain.steps().stream().map(step -> step.bias().key()).collect(Collectors.joining(", "));
    return chain.design().key()
        + " study; "
        + (steps.isEmpty() ? "not corrected" : "corrected for " + steps);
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
    out.putNextEntry(new ZipEntry("plan.json"));
    out.write(plan.getBytes(UTF_8));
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
      write(out, PlanWriter.json(spec.chain, spec.settings));
    }

    @Override
    public StudySpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
      Section plan = Documents.parseAnySize(read(in));
      PlanReader.checkVersion(plan);
      return new StudySpec(PlanReader.chain(plan, PlanSources.NONE), PlanReader.settings(plan));
    }
  }
}
