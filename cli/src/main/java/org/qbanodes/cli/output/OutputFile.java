package org.qbanodes.cli.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.GZIPOutputStream;
import org.qbanodes.common.input.InputException;

/** Writes a file whole or not at all: beside its place first, and then renamed into it. */
public final class OutputFile {
  private static final int BUFFER = 1 << 16;

  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer writer) throws IOException;
  }

  /** What goes into a file that is not text. */
  @FunctionalInterface
  public interface Bytes {
    void writeTo(OutputStream stream) throws IOException;
  }

  private OutputFile() {}

  /** Refuses a place that cannot be written, so that this is known before long work begins. */
  public static void check(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException("'" + file + "' is a folder. Name a file to write.");
    }
    Format.checkName(file);
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          "'" + file + "' cannot be written: there is no folder '" + folder + "'. Create it.");
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new InputException("You may not write '" + file + "'. Choose another place.");
    }
  }

  /** Whether writing one would replace the other. A pipe or a device is never replaced. */
  public static boolean isSame(Path one, Path other) {
    if (!Files.exists(one) || !Files.exists(other)) {
      return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
    try {
      return Files.isRegularFile(one) && Files.isSameFile(one, other);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes UTF-8 text, compressed if the name ends in .gz. */
  public static void write(Path file, Content content) {
    if (Format.ending(file).equals("xlsx")) {
      throw new InputException(
          "'" + file + "' is named as an xlsx workbook, but would hold text. Change its ending.");
    }
    writeBytes(
        file,
        stream -> {
          Writer writer = utf8(stream);
          content.writeTo(writer);
          writer.flush();
        });
  }

  /** Writes bytes, compressed if the name ends in .gz. */
  public static void writeBytes(Path file, Bytes content) {
    check(file);
    boolean gzip = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        fill(file, gzip, content); // A pipe or a device must not be replaced.
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), gzip, content);
      }
    } catch (IOException | UncheckedIOException e) {
      throw new UncheckedIOException(
          "'" + file + "' could not be written: " + cause(e).getMessage() + ".", cause(e));
    }
  }

  public static Writer utf8(OutputStream stream) {
    return new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), BUFFER);
  }

  /** The I/O failure itself, whether or not it came wrapped. */
  public static IOException cause(Exception failure) {
    return (IOException)
        (failure instanceof IOException ? failure : Objects.requireNonNull(failure.getCause()));
  }

  private static void replace(Path file, boolean gzip, Bytes content) throws IOException {
    Path part = file.resolveSibling(".qba-" + Long.toHexString(System.nanoTime()) + ".part");
    Files.createFile(part).toFile().deleteOnExit();
    try {
      if (Files.exists(file)
          && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(file));
      }
      fill(part, gzip, content);
      try (FileChannel channel = FileChannel.open(part, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  private static void fill(Path file, boolean gzip, Bytes content) throws IOException {
    try (OutputStream stream = Files.newOutputStream(file, StandardOpenOption.WRITE);
        OutputStream target = gzip ? new GZIPOutputStream(stream, BUFFER) : stream) {
      content.writeTo(target);
    }
  }
}
