package org.qbanodes.knime.port;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.port.PortObject;
import org.qbanodes.common.result.Notice;

/**
 * What the nodes that a Study has passed have warned of, so that a later node does not repeat it.
 * It is no part of the plan: views and the report list every warning.
 *
 * @param findings each warning's kind and cause, on one line. Its fix may grow along the chain.
 */
public record Warned(List<String> findings) {
  static final Warned NOTHING = new Warned(List.of());

  /** What comes with the Studies among a node's inputs. */
  public static Warned at(@Nullable PortObject[] inputs) {
    return new Warned(
        Arrays.stream(inputs)
            .flatMap(
                input ->
                    input instanceof StudyPortObject study
                        ? study.warned().findings.stream()
                        : Stream.empty())
            .toList());
  }

  /** Those of the notices that are new. */
  public List<Notice> omitFrom(Collection<Notice> notices) {
    return notices.stream().filter(notice -> !findings.contains(finding(notice))).toList();
  }

  public Warned and(List<Notice> notices) {
    return new Warned(
        Stream.concat(findings.stream(), notices.stream().map(Warned::finding)).toList());
  }

  private static String finding(Notice notice) {
    return notice.kind() + ": " + notice.cause().replaceAll("\\R", " ");
  }

  String write() {
    return String.join("\n", findings);
  }

  static Warned read(String written) {
    return new Warned(written.lines().toList());
  }
}
