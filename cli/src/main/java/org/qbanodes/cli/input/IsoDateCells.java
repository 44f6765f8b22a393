package org.qbanodes.cli.input;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A workbook may hold a date as ISO 8601 text in a cell of the type "d", which the workbook's
 * reader does not know. This makes a copy, in memory, in which such cells are plain text.
 */
final class IsoDateCells {
  private static final int BUFFER = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("(<(?:\\w+:)?c\\s(?:[^>]*\\s)?t=[\"'])d(?=[\"'])");

  private IsoDateCells() {}

  @FunctionalInterface
  private interface Visitor {
    void visit(String name, InputStream content) throws IOException;
  }

  /** The parts of a zip file. */
  @FunctionalInterface
  private interface Parts {
    void forEach(Visitor visitor) throws IOException;
  }

  /** The copy; null if the workbook has no such cell. */
  static byte @Nullable [] asText(Path workbook) throws IOException {
    return asText(
        visitor -> {
          try (ZipFile zip = new ZipFile(workbook.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
              visitor.visit(entry.getName(), zip.getInputStream(entry));
            }
          }
        });
  }

  /** The copy; the workbook itself if it has no such cell. */
  static byte[] asText(byte[] workbook) throws IOException {
    byte[] copy =
        asText(
            visitor -> {
              try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
                for (ZipEntry entry = zip.getNextEntry();
                    entry != null;
                    entry = zip.getNextEntry()) {
                  visitor.visit(entry.getName(), zip);
                }
              }
            });
    return copy == null ? workbook : copy;
  }

  private static byte @Nullable [] asText(Parts parts) throws IOException {
    boolean[] found = {false};
    try {
      parts.forEach(
          (name, content) ->
              found[0] =
                  found[0] || (isSheet(name) && retype(content, OutputStream.nullOutputStream())));
    } catch (ZipException e) {
      // The workbook's reader takes more kinds of zip file, and reports any damage itself.
      return null;
    }
    if (!found[0]) {
      return null;
    }
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(copy)) {
      zip.setLevel(Deflater.BEST_SPEED);
      parts.forEach(
          (name, content) -> {
            zip.putNextEntry(new ZipEntry(name));
            if (isSheet(name)) {
              retype(content, zip);
            } else {
              content.transferTo(zip);
            }
          });
    }
    return copy.toByteArray();
  }

  private static boolean isSheet(String name) {
    return name.contains("sheet") && name.endsWith(".xml");
  }

  /** Copies a sheet in pieces that split no tag, and says whether it had such a cell. */
  private static boolean retype(InputStream sheet, OutputStream copy) throws IOException {
    boolean found = false;
    String rest = "";
    for (boolean more = true; more; ) {
      byte[] bytes = sheet.readNBytes(BUFFER);
      more = bytes.length == BUFFER;
      // One character for each byte, so that the bytes of other characters pass unchanged.
      String text = rest + new String(bytes, StandardCharsets.ISO_8859_1);
      int tag = text.lastIndexOf('<');
      int end = more && tag > 0 ? tag : text.length();
      String piece = text.substring(0, end);
      rest = text.substring(end);
      if (piece.contains("t=\"d\"") || piece.contains("t='d'")) {
        piece = TYPE.matcher(piece).replaceAll("$1str");
        found |= piece.length() > end;
      }
      copy.write(piece.getBytes(StandardCharsets.ISO_8859_1));
    }
    return found;
  }
}
