package org.qbanodes.knime.node;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.qbanodes.common.result.Notice;
import org.qbanodes.common.result.Progress;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.knime.port.StudyPortObject;
import org.qbanodes.knime.table.OutputTables;
import org.qbanodes.knime.webui.DialogWords;
import org.qbanodes.presentation.page.Page;

/** A node while it executes: the objects that reach it, and what it puts out and says. */
public final class Execution {
  private static final double WORK = 0.9;

  private final @Nullable PortObject[] inputs;
  private final ExecutionContext context;
  private final Progress progress;
  private final List<Boolean> hasOutput;
  private int next;
  final List<PortObject> outputs = new ArrayList<>();
  final Set<Notice> warnings = new LinkedHashSet<>();
  final Variables variables = new Variables();
  @Nullable Page page;

  Execution(@Nullable PortObject[] inputs, List<Boolean> hasOutput, ExecutionContext context) {
    this.inputs = inputs;
    this.hasOutput = hasOutput;
    this.context = context;
    progress =
        fraction -> {
          try {
            context.checkCanceled();
          } catch (CanceledExecutionException e) {
            throw new CancellationException();
          }
          context.setProgress(fraction);
        };
  }

  public StudyPortObject study(int port) {
    return optionalStudy(port).orElseThrow();
  }

  public Optional<StudyPortObject> optionalStudy(int port) {
    return Optional.ofNullable((StudyPortObject) inputs[port]);
  }

  public BufferedDataTable table(int port) {
    return optionalTable(port).orElseThrow();
  }

  public Optional<BufferedDataTable> optionalTable(int port) {
    return Optional.ofNullable((BufferedDataTable) inputs[port]);
  }

  /** For reading and computing. The rest of the bar is for writing the outputs. */
  public Progress progress() {
    return progress.part(0, WORK);
  }

  /** Every output is put in turn. One that the user has not added to the node is passed over. */
  public void put(PortObject output) {
    putIfWanted(() -> output);
  }

  private void putIfWanted(Supplier<PortObject> output) {
    if (hasOutput.get(next++)) {
      outputs.add(output.get());
    }
  }

  public void put(ResultTable result) {
    ResultTable table = result.worded(DialogWords::of);
    put(
        OutputTables.spec(table.columns()),
        table.rows().size(),
        row -> OutputTables.cells(table, row));
  }

  /** A table that is made only if the user has added its output. */
  public void putOnRequest(Supplier<ResultTable> result) {
    if (hasOutput.get(next)) {
      put(result.get());
    } else {
      next++;
    }
  }

  /** A table whose rows are asked for in order. */
  public void put(DataTableSpec spec, int size, IntFunction<List<DataCell>> row) {
    double share = (1 - WORK) / Collections.frequency(hasOutput, true);
    double start = WORK + share * outputs.size();
    putIfWanted(
        () -> OutputTables.write(context, spec, size, row, progress.part(start, start + share)));
  }

  /** The node's own message leaves out those of which a node before it has warned. */
  public void warn(List<Notice> messages) {
    warnings.addAll(messages);
  }

  /** Sets the node's view. It also shows all the warnings, wherever they arose. */
  public void show(Page view) {
    page = view;
  }

  public Variables variables() {
    return variables;
  }
}
