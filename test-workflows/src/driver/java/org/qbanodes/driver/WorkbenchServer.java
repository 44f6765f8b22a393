package org.qbanodes.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;

/** Offers a {@link Workbench} to the test and its browser: on loopback, under a secret path. */
final class WorkbenchServer {
  private static final String HOST = "127.0.0.1";
  private static final Map<String, String> TYPES =
      Map.of("js", "text/javascript", "css", "text/css", "html", "text/html");

  private final String root = "/" + UUID.randomUUID() + "/";
  private final Workbench workbench;
  private final Path hostFiles;

  private WorkbenchServer(Workbench workbench, Path hostFiles) {
    this.workbench = workbench;
    this.hostFiles = hostFiles;
  }

  /** Writes its address into the folder, and serves until standard input is closed. */
  static void serve(JsonNode job, Path folder) throws IOException {
    System.setProperty("sun.net.httpserver.nodelay", "true");
    HttpServer http = HttpServer.create(new InetSocketAddress(HOST, 0), 0);
    try (Workbench workbench = new Workbench()) {
      var server = new WorkbenchServer(workbench, Path.of(job.get("host").asText()));
      http.createContext(server.root, server::handle);
      http.start();
      String address = "http://" + HOST + ":" + http.getAddress().getPort() + server.root;
      Files.move(Files.writeString(folder.resolve("draft"), address), folder.resolve("address"));
      System.in.transferTo(OutputStream.nullOutputStream());
    } finally {
      http.stop(0);
    }
  }

  private void handle(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath().substring(root.length());
    int status = 200;
    byte[] body;
    try {
      body = answer(path, new String(exchange.getRequestBody().readAllBytes(), UTF_8));
    } catch (Exception | LinkageError e) {
      status = 500;
      body = Driver.trace(e).getBytes(UTF_8);
    }
    String type = TYPES.getOrDefault(path.substring(path.lastIndexOf('.') + 1), "text/plain");
    exchange.getResponseHeaders().add("Content-Type", type + "; charset=utf-8");
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  private byte[] answer(String path, String request) throws Exception {
    String[] parts = path.split("/", 2);
    return switch (parts[0]) {
      case "host" -> Files.readAllBytes(hostFiles.resolve(Path.of(parts[1]).getFileName()));
      case "service" -> workbench.callService(parts[1], request).getBytes(UTF_8);
      case "workbench" ->
          Driver.JSON.writeValueAsBytes(workbench.act(parts[1], Driver.JSON.readTree(request)));
      default -> workbench.resource(path);
    };
  }
}
