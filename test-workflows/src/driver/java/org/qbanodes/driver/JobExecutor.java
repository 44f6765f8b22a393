package org.qbanodes.driver;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.UUID;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.auth.SimpleTokenAuthenticator;

/**
 * Executes a saved workflow in the context that an executor of KNIME Hub or Server gives its jobs.
 * There is no Hub: the address of its repository is the workflow's own folder, and is never used.
 */
final class JobExecutor {
  private static final String ALLOW =
      "file_export_version=3.0\n/instance/org.knime.filehandling.core/allow_local_fs_access_on_server=";

  private JobExecutor() {}

  static void run(JsonNode job, Path folder, ObjectNode answer) throws Exception {
    allowLocalFiles(job.path("allowLocalFiles").asBoolean());
    var helper =
        new WorkflowLoadHelper(
            job.get("executor").asText().equals("hub") ? hub(folder) : server(folder));
    var loaded = WorkflowManager.loadProject(folder.toFile(), new ExecutionMonitor(), helper);
    try (Project project = new Project(loaded.getWorkflowManager(), folder)) {
      project.manager().resetAndConfigureAll();
      project.manager().executeAllAndWaitUntilDone();
      answer.set("executed", Snapshot.ofMessages(project));
    } finally {
      allowLocalFiles(false);
    }
  }

  /** As an executor's file of preferences does. */
  private static void allowLocalFiles(boolean allowed) throws CoreException {
    Platform.getPreferencesService()
        .importPreferences(
            new ByteArrayInputStream((ALLOW + allowed).getBytes(StandardCharsets.ISO_8859_1)));
  }

  private static WorkflowContextV2 hub(Path folder) {
    return WorkflowContextV2.builder()
        .withHubJobExecutor(
            executor ->
                executor
                    .withUserId("qba")
                    .withLocalWorkflowPath(folder)
                    .withJobId(UUID.randomUUID())
                    .withScope("team", "team")
                    .withJobCreator("qba"))
        .withHubSpaceLocation(
            space ->
                space
                    .withRepositoryAddress(folder.toUri())
                    .withWorkflowPath("/Users/qba/Space/job")
                    .withAuthenticator(new SimpleTokenAuthenticator("none"))
                    .withDefaultMountId("Hub")
                    .withSpace("/Users/qba/Space", "*1")
                    .withWorkflowItemId("*2"))
        .build();
  }

  private static WorkflowContextV2 server(Path folder) {
    return WorkflowContextV2.builder()
        .withServerJobExecutor(
            executor ->
                executor
                    .withUserId("qba")
                    .withLocalWorkflowPath(folder)
                    .withJobId(UUID.randomUUID()))
        .withServerLocation(
            repository ->
                repository
                    .withRepositoryAddress(folder.toUri())
                    .withWorkflowPath("/job")
                    .withAuthenticator(new SimpleTokenAuthenticator("none"))
                    .withDefaultMountId("Server"))
        .build();
  }
}
