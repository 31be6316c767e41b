package no.helserapport.store;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.Properties;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.springframework.jdbc.datasource.AbstractDataSource;

/** Opens connections with the session settings that all our SQL counts on. */
final class Connector extends AbstractDataSource {
  /**
   * A job holds its locks in a transaction that stands idle, and an export writes files between its
   * queries, so a server's limits on such transactions are lifted. A server on Windows cannot watch
   * for a client that is gone, and refuses that setting.
   */
  private static final String SESSION =
      """
      set time zone 'Europe/Oslo'; set search_path = ops; set jit = off; set work_mem = '64MB';
      set random_page_cost = 2;
      set idle_in_transaction_session_timeout = 0;
      select set_config('transaction_timeout', '0', false) where current_setting('transaction_timeout', true) <> '0'
      """;

  private static final String WATCH_CLIENT = "set client_connection_check_interval = '1s'";
  private static final String INVALID_PARAMETER = "22023";
  private static final int LOGIN_SECONDS = 30;
  private static final int PROBE_SECONDS = 2;

  private final @Nullable EmbeddedServer embedded;
  private volatile Login login;
  private volatile boolean canWatchClient = true;
  private Instant probed = Instant.EPOCH;
  private boolean reachable;

  Connector(Login login, @Nullable EmbeddedServer embedded) {
    this.login = login;
    this.embedded = embedded;
  }

  @Override
  public Connection getConnection() throws SQLException {
    return connect(LOGIN_SECONDS);
  }

  @Override
  public Connection getConnection(String user, String password) throws SQLException {
    return prepared(open(new Login(login.url(), user, password), LOGIN_SECONDS));
  }

  /** Callers that come together share one answer. */
  synchronized boolean isReachable() {
    if (Instant.now().isAfter(probed.plusMillis(200))) {
      try (Connection connection = connect(PROBE_SECONDS)) {
        reachable = connection.isValid(PROBE_SECONDS);
      } catch (SQLException | Failure gone) {
        reachable = false;
      }
      probed = Instant.now();
    }
    return reachable;
  }

  /**
   * Such a pooler lends one session to several clients in turn, so our settings would be lost or
   * reach others. Any pooler gives a process id of its own; only then is the test worth its cost.
   */
  void refuseTransactionPooler() {
    try (Connection first = open(login, LOGIN_SECONDS)) {
      String session = backendOf(first);
      if (session.equals(String.valueOf(first.unwrap(PGConnection.class).getBackendPID()))) {
        return;
      }
      try (Connection second = open(login, LOGIN_SECONDS)) {
        if (backendOf(second).equals(session) || !backendOf(first).equals(session)) {
          throw Failure.system(
              "The database is reached through a pooler in transaction mode; connect directly, or in session mode");
        }
      }
    } catch (SQLException e) {
      throw Failure.of(e);
    }
  }

  private static String backendOf(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery("select pg_backend_pid()")) {
      row.next();
      return row.getString(1);
    }
  }

  private Connection connect(int seconds) throws SQLException {
    try {
      return prepared(open(login, seconds));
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
      return prepared(open(login, seconds));
    }
  }

  private static Connection open(Login login, int seconds) throws SQLException {
    Properties properties = new Properties();
    if (!login.user().isEmpty()) {
      properties.setProperty("user", login.user());
    }
    if (!login.password().isEmpty()) {
      properties.setProperty("password", login.password());
    }
    properties.setProperty("ApplicationName", "helserapport");
    properties.setProperty("logServerErrorDetail", "false");
    // Each statement is then planned for its own values, while functions may keep their plans.
    properties.setProperty("prepareThreshold", "0");
    properties.setProperty("tcpKeepAlive", "true");
    properties.setProperty("loginTimeout", String.valueOf(seconds));
    Connection connection = new org.postgresql.Driver().connect(login.url(), properties);
    if (connection == null) {
      throw Failure.usage(
          "HELSERAPPORT_DB_URL must look like jdbc:postgresql://host:5432/database");
    }
    return connection;
  }

  private Connection prepared(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      refuseUnfit(connection);
      statement.execute(SESSION);
      if (canWatchClient) {
        watchClient(statement);
      }
      return connection;
    } catch (SQLException | Failure e) {
      connection.close();
      throw e;
    }
  }

  private static void refuseUnfit(Connection connection) throws SQLException {
    if (connection.getMetaData().getDatabaseMajorVersion() < 15) {
      throw Failure.system("The database server is too old: PostgreSQL 15 or later is needed");
    }
    String encoding = connection.unwrap(PGConnection.class).getParameterStatus("server_encoding");
    if (encoding != null && !encoding.equals("UTF8")) {
      throw Failure.system(
          "The database is in %s, and must be in UTF-8; create it with: encoding 'UTF8' template template0"
              .formatted(encoding));
    }
  }

  private void watchClient(Statement statement) throws SQLException {
    try {
      statement.execute(WATCH_CLIENT);
    } catch (SQLException e) {
      if (!INVALID_PARAMETER.equals(e.getSQLState())) {
        throw e;
      }
      canWatchClient = false;
    }
  }
}
