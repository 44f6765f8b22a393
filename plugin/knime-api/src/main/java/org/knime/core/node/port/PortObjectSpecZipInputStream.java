package org.knime.core.node.port;

import java.io.InputStream;
import java.util.zip.ZipInputStream;

public class PortObjectSpecZipInputStream extends ZipInputStream {
  private PortObjectSpecZipInputStream(InputStream in) {
    super(in);
  }
}
