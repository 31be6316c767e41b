package no.helserapport.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import javax.sql.DataSource;
import no.helserapport.support.Failure;
import no.helserapport.support.Sql;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.postgresql.copy.CopyManager;
import org.postgresql.copy.CopyOut;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** One database transaction on a connection of its own. */
public final class Transaction implements AutoCloseable {
  private static final int FETCH_SIZE = 2000;

  private final Connection connection;
  private final DataSource dataSource;

  Transaction(Connection connection) throws SQLException {
    connection.setAutoCommit(false);
    this.connection = connection;
    this.dataSource = new SingleConnectionDataSource(connection, true);
  }

  public Connection connection() {
    return connection;
  }

  /** For results that fit in memory; PostgreSQL may compute them in parallel. */
  public JdbcClient jdbc() {
    return JdbcClient.create(dataSource);
  }

  /** For results of any length, read through a cursor. */
  public JdbcClient cursor() {
    JdbcTemplate template = new JdbcTemplate(dataSource);
    template.setFetchSize(FETCH_SIZE);
    return JdbcClient.create(template);
  }

  /** Runs statements that take no parameters, and tells how many rows the first one changed. */
  public long execute(String sql) {
    try (Statement statement = connection.createStatement()) {
      statement.setEscapeProcessing(false);
      statement.execute(sql);
      return statement.getLargeUpdateCount();
    } catch (SQLException e) {
      throw Failure.of(e);
    }
  }

  /** The first column of a query that takes no parameters. */
  public List<String> texts(String query) {
    return jdbc().sql(query).query((row, number) -> row.getString(1)).list();
  }

  public boolean anyRow(String query) {
    return jdbc().sql("select exists (" + query + "\n)").query(Boolean.class).single();
  }

  /** Takes a small sample of a table: a full one took a quarter of a first import's time. */
  public void analyzeLightly(String table) {
    execute(
        "set local default_statistics_target = 20; analyze %s; set local default_statistics_target to default"
            .formatted(table));
  }

  public CopyManager copy() throws SQLException {
    return connection.unwrap(PGConnection.class).getCopyAPI();
  }

  /** Streams a table, or a query in parentheses, into a table of another transaction. */
  public void copyTo(Transaction other, String rows, String table) throws SQLException {
    CopyOut out = copy().copyOut("copy " + rows + " to stdout (format binary)");
    CopyIn in = other.copy().copyIn("copy " + table + " from stdin (format binary)");
    for (byte[] row = out.readFromCopy(); row != null; row = out.readFromCopy()) {
      in.writeToCopy(row, 0, row.length);
    }
    in.endCopy();
  }

  /** Waits for a lock of this name, which is held until the transaction ends. */
  public void lock(String name) {
    execute("select pg_advisory_xact_lock(hashtextextended(" + Sql.literal(name) + ", 0))");
  }

  /** Takes the lock of this name only if it is free. */
  public boolean tryLock(String name) {
    return jdbc()
        .sql("select pg_try_advisory_xact_lock(hashtextextended(?, 0))")
        .param(name)
        .query(Boolean.class)
        .single();
  }

  public void commit() {
    try {
      connection.commit();
    } catch (SQLException e) {
      throw Failure.of(e);
    }
  }

  @Override
  public void close() {
    try {
      // The pool rolls back what was not committed.
      connection.close();
    } catch (SQLException lost) {
      // So does the server, when the connection is gone.
    }
  }
}
