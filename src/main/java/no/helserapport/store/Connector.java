package no.helserapport.store;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.AbstractDataSource;

/** Opens connections with the session settings that all our SQL counts on. */
final class Connector extends AbstractDataSource {
  private static final String SESSION =
      """
      set time zone 'Europe/Oslo'; set search_path = ops; set jit = off; set work_mem = '64MB';
      set random_page_cost = 2; set plan_cache_mode = force_custom_plan; set client_connection_check_interval = '1s'
      """;

  private final @Nullable EmbeddedServer embedded;
  private volatile Login login;

  Connector(Login login, @Nullable EmbeddedServer embedded) {
    this.login = login;
    this.embedded = embedded;
  }

  @Override
  public Connection getConnection() throws SQLException {
    try {
      return getConnection(login.user(), login.password());
    } catch (SQLException e) {
      if (embedded == null) {
        throw e;
      }
      // A long-running `serve` outlives a crash of its embedded server.
      try {
        login = embedded.start();
      } catch (IOException cannotStart) {
        throw Failure.of(cannotStart);
      }
      return getConnection(login.user(), login.password());
    }
  }

  @Override
  public Connection getConnection(String user, String password) throws SQLException {
    Properties properties = new Properties();
    if (!user.isEmpty()) {
      properties.setProperty("user", user);
    }
    if (!password.isEmpty()) {
      properties.setProperty("password", password);
    }
    properties.setProperty("ApplicationName", "helserapport");
    properties.setProperty("logServerErrorDetail", "false");
    properties.setProperty("tcpKeepAlive", "true");
    properties.setProperty("loginTimeout", "30");
    Connection connection = new org.postgresql.Driver().connect(login.url(), properties);
    if (connection == null) {
      throw Failure.usage(
          "HELSERAPPORT_DB_URL must look like jdbc:postgresql://host:5432/database");
    }
    if (connection.getMetaData().getDatabaseMajorVersion() < 15) {
      connection.close();
      throw Failure.system("The database server is too old: PostgreSQL 15 or later is needed");
    }
    try (Statement statement = connection.createStatement()) {
      statement.execute(SESSION);
    }
    return connection;
  }
}
