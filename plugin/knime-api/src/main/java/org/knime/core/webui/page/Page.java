package org.knime.core.webui.page;

import java.util.function.Supplier;

public class Page {
  private Page() {}

  public static native RequireFromFileOrString create();

  public interface RequireFromFileOrString {
    default RequireRelativePath fromString(StringSupplier content) {
      throw new UnsupportedOperationException();
    }
  }

  public interface RequireRelativePath {
    Page relativePath(String path);
  }

  public interface StringSupplier extends Supplier<String> {}
}
