package org.qbanodes.cli.database;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.Statement;
import java.util.Properties;
import java.util.Set;

/**
 * Stands for another database's driver. Like Hive's, it refuses read-only mode, transactions and
 * most else, and puts the alias before each column's name. Its text ignores letter case.
 */
public final class SpartanDriver extends org.sqlite.JDBC {
  private static final Set<Class<?>> WRAPPED =
      Set.of(Statement.class, ResultSet.class, ResultSetMetaData.class);

  @Override
  public boolean acceptsURL(String url) {
    return url.startsWith("jdbc:other:");
  }

  @Override
  public Connection connect(String url, Properties properties) throws SQLException {
    Connection real = super.connect(url.replace(":other:", ":sqlite:"), properties);
    return (Connection) wrap(Connection.class, real);
  }

  private static Object wrap(Class<?> type, Object real) {
    return Proxy.newProxyInstance(
        SpartanDriver.class.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) -> {
          String name = method.getName();
          if (name.startsWith("set") || (type == Connection.class && name.equals("getMetaData"))) {
            throw new SQLFeatureNotSupportedException("Method not supported");
          }
          if (name.equals("rollback")) {
            throw new UnsupportedOperationException(name);
          }
          Object result;
          try {
            result = method.invoke(real, arguments);
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
          return switch (name) {
            case "getColumnLabel" -> "q." + result;
            case "isCaseSensitive" -> false;
            default ->
                WRAPPED.contains(method.getReturnType())
                    ? wrap(method.getReturnType(), result)
                    : result;
          };
        });
  }
}
