package org.qbanodes.cli.database;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.input.InputException;

/** The JDBC drivers that are included, and those that the user adds. */
final class Drivers {
  /** The environment variable that lists further jars, or folders of jars, as a class path does. */
  static final String VARIABLE = "QBA_DRIVERS";

  private Drivers() {}

  static Connection connect(String url, Properties properties, @Nullable String added)
      throws SQLException {
    ClassLoader loader = Drivers.class.getClassLoader();
    if (added != null && !added.isBlank()) {
      loader = new URLClassLoader(jars(added), loader);
    }
    try {
      for (Driver driver : ServiceLoader.load(Driver.class, loader)) {
        Connection connection = driver.acceptsURL(url) ? driver.connect(url, properties) : null;
        if (connection != null) {
          return connection;
        }
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException(
          "A JDBC driver could not be loaded. Check the jars in " + VARIABLE + ": " + e, e);
    }
    throw new InputException(
        ("No driver accepts this jdbc:%s URL. Check its form. PostgreSQL and SQLite are included;"
                + " for another database, name its driver's jar in the environment variable %s.")
            .formatted(url.split("\\W", 3)[1], VARIABLE));
  }

  private static URL[] jars(String added) {
    List<URL> jars = new ArrayList<>();
    for (String entry : added.split(File.pathSeparator)) {
      File place = new File(entry);
      if (!place.exists()) {
        throw new InputException(VARIABLE + " names '" + entry + "', which does not exist.");
      }
      File[] inside = place.listFiles((folder, name) -> name.endsWith(".jar"));
      for (File jar : inside == null ? new File[] {place} : inside) {
        try {
          jars.add(jar.toURI().toURL());
        } catch (MalformedURLException e) {
          throw new IllegalStateException(e);
        }
      }
    }
    return jars.toArray(URL[]::new);
  }
}
