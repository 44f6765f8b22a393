package org.qbanodes.driver;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.knime.core.internal.CorePlugin;

/**
 * Runs inside KNIME. It does the jobs of the JSON file that is its argument, and writes what it saw
 * into each job's answer file. It judges nothing: the tests outside do.
 */
public final class Driver implements IApplication {
  static final ObjectMapper JSON = new ObjectMapper();

  @Override
  public Object start(IApplicationContext context) throws IOException {
    CorePlugin.getInstance();
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    for (JsonNode job : JSON.readTree(new File(arguments[0]))) {
      ObjectNode answer = JSON.createObjectNode();
      try {
        Path folder = Files.createDirectories(Path.of(job.get("folder").asText()));
        switch (job.get("job").asText()) {
          case "make" -> Maker.makeAndSave(job, folder);
          case "fixture" -> Runner.runFixture(folder, answer);
          case "run" -> Runner.run(job, folder, answer);
          case "catalogue" -> Catalogue.describe(job, folder, answer);
          case "benchmark" -> ReadingBenchmark.time(job, folder, answer);
          case "serve" -> WorkbenchServer.serve(job, folder);
          default -> throw new IllegalArgumentException("No such job: " + job.get("job"));
        }
      } catch (Exception | LinkageError e) {
        answer.put("crash", trace(e));
      }
      JSON.writeValue(new File(job.get("answer").asText()), answer);
    }
    return EXIT_OK;
  }

  static String trace(Throwable thrown) {
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return trace.toString();
  }

  @Override
  public void stop() {}
}
