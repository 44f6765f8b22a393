package org.qbanodes.driver;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.workflow.NativeNodeContainer;

/**
 * Takes a saved workflow through its life: load, execute, save, reload, execute again, and once
 * more with its settings in flow variables.
 */
final class Runner {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final String PARALLEL = "Parallel";
  private static final int LOOKS = 5;

  private Runner() {}

  static void run(JsonNode job, Path folder, ObjectNode answer) throws Exception {
    if (job.has("executor")) {
      JobExecutor.run(job, folder, answer);
      return;
    }
    ArrayNode problems = answer.putArray("problems");
    try (Project project = Project.load(folder, problems)) {
      answer.set("loaded", Snapshot.ofMessages(project));
      if (job.path("cancel").asBoolean()) {
        int usual = KNIMEConstants.GLOBAL_THREAD_POOL.getMaxThreads();
        try {
          KNIMEConstants.GLOBAL_THREAD_POOL.setMaxThreads(job.get("threadLimit").asInt());
          cancelLastNode(project, job.path("busyIn").asText(PARALLEL), answer);
        } finally {
          KNIMEConstants.GLOBAL_THREAD_POOL.setMaxThreads(usual);
        }
        return;
      }
      project.manager().executeAllAndWaitUntilDone();
      answer.set("executed", Snapshot.ofResults(project));
      Snapshot.savePages(project, answer.get("executed"));
      ObjectNode dialogs = answer.putObject("dialogs");
      for (JsonNode index : job.path("dialogs")) {
        NativeNodeContainer node = project.nodes().get(index.asInt());
        ObjectNode dialog = (ObjectNode) Dialogs.open(node);
        // If OK changed a setting, the node would be reset, and saved without its results.
        dialogs.set(index.asText(), dialog.put("reply", Dialogs.apply(node, dialog)));
      }
      project.save();
    }
    try (Project project = Project.load(folder, problems)) {
      answer.set("reloaded", Snapshot.ofResults(project));
      answer.set("again", executeAnew(project));
      project.manager().resetAndConfigureAll();
      answer.put("settingsByVariable", VariableControl.takeOver(project));
      answer.set("byVariables", executeAnew(project));
    }
  }

  /** A workflow that an earlier release saved: what it holds, and what it gives now. */
  static void runFixture(Path folder, ObjectNode answer) throws Exception {
    try (Project project = Project.load(folder, answer.putArray("problems"))) {
      answer.set("loaded", Snapshot.ofResults(project));
      answer.set("executed", executeAnew(project));
      project.save();
    }
    try (Project project = Project.load(folder, answer.withArray("problems"))) {
      answer.set("reloaded", Snapshot.ofMessages(project));
    }
  }

  private static ArrayNode executeAnew(Project project) throws IOException {
    project.manager().resetAndConfigureAll();
    project.manager().executeAllAndWaitUntilDone();
    return Snapshot.ofResults(project);
  }

  private static void cancelLastNode(Project project, String busyIn, ObjectNode answer)
      throws Exception {
    NativeNodeContainer node = project.nodes().get(project.nodes().size() - 1);
    project.manager().executeUpToHere(node.getID());
    Supplier<Double> progress =
        () -> Objects.requireNonNullElse(node.getProgressMonitor().getProgress(), 0.0);
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (progress.get() == 0
        && node.getNodeContainerState().isExecutionInProgress()
        && System.nanoTime() < deadline) {
      Thread.sleep(10);
    }
    answer.put("progress", progress.get());
    watchThreads(node, busyIn, answer, deadline);
    long start = System.nanoTime();
    project.manager().cancelExecution(node);
    project.manager().waitWhileInExecution(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    answer.put("secondsToCancel", (System.nanoTime() - start) / 1e9);
    answer.set("canceled", Snapshot.ofMessages(project));
    while (KNIMEConstants.GLOBAL_THREAD_POOL.getRunningThreads() > 0
        && System.nanoTime() < deadline) {
      Thread.sleep(10);
    }
    answer.put("threadsHeld", KNIMEConstants.GLOBAL_THREAD_POOL.getRunningThreads());
  }

  /**
   * Counts the threads that share the node's work, its own among them. A node reads and prepares on
   * one thread, so only those looks count at which several are inside the given class.
   */
  private static void watchThreads(
      NativeNodeContainer node, String busyIn, ObjectNode answer, long deadline)
      throws InterruptedException {
    long most = 0;
    int looks = 0;
    while (looks < LOOKS
        && node.getNodeContainerState().isExecutionInProgress()
        && System.nanoTime() < deadline) {
      Collection<StackTraceElement[]> stacks = Thread.getAllStackTraces().values();
      most = Math.max(most, inside(stacks, PARALLEL));
      looks += inside(stacks, busyIn) > 1 ? 1 : 0;
      Thread.sleep(10);
    }
    answer.put("simulationThreads", most).put("seenInParallel", looks == LOOKS);
  }

  private static long inside(Collection<StackTraceElement[]> stacks, String simpleName) {
    return stacks.stream()
        .filter(
            stack ->
                Arrays.stream(stack)
                    .map(StackTraceElement::getClassName)
                    .anyMatch(
                        name ->
                            name.startsWith("org.qbanodes.") && name.endsWith("." + simpleName)))
        .count();
  }
}
