package org.qbanodes.knime.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.qbanodes.common.input.InputException;

/**
 * The folder data within a workflow's folder. It is all of an executor's disk that a workflow may
 * read or write, since other people's jobs run there too.
 */
record DataArea(Path workflow) {
  private static final String FOLDER = "data";

  /**
   * The file that a path names, from the workflow's folder, with its links followed. The refusal is
   * the same whether or not something exists outside the area.
   */
  Path resolve(Path given) {
    try {
      Path root = workflow.toRealPath();
      Path area = root.resolve(FOLDER);
      Path path = root.resolve(given).normalize();
      if (!given.isAbsolute() && path.startsWith(area)) {
        Path real = followLinks(path);
        if (real.startsWith(area)) {
          return real;
        }
      }
    } catch (IOException e) {
      throw new InputException(refusal(given), e);
    }
    throw new InputException(refusal(given));
  }

  /** The end of the path need not exist yet. A link to nothing fails. */
  private static Path followLinks(Path path) throws IOException {
    Path existing = path;
    while (!Files.exists(existing, NOFOLLOW_LINKS)) {
      existing = Objects.requireNonNull(existing.getParent());
    }
    return existing.toRealPath().resolve(existing.relativize(path));
  }

  private static String refusal(Path given) {
    return "'"
        + given
        + "' is not a relative path within the workflow's data folder, and direct access to the"
        + " local file system is not allowed on KNIME Hub or Server. Give a path that begins with"
        + " data/, and follows no link out of it.";
  }
}
