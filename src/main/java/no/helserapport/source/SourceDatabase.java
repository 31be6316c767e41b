package no.helserapport.source;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import no.helserapport.intake.Feed;
import no.helserapport.reader.Names;
import no.helserapport.site.Site;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;

/** A delivery read from a source database, all its tables in one read-only snapshot. */
public final class SourceDatabase implements Feed {
  /** SQL Server's own isolation level; its serializable would lock the EPJ's tables. */
  private static final int SQL_SERVER_SNAPSHOT = 0x1000;

  private static final int LOGIN_SECONDS = 30;

  private final SourceFile file;
  private final Site site;
  private final boolean whole;
  private final String label;
  private final List<Watermark> watermarks = new ArrayList<>();
  private @Nullable Drivers drivers;
  private @Nullable Connection connection;

  /** With {@code whole}, every row is read, whatever the watermarks say. */
  public SourceDatabase(SourceFile file, Site site, boolean whole) {
    this.file = file;
    this.site = site;
    this.whole = whole;
    this.label = "source " + file.source().name();
  }

  @Override
  public List<Feed.Part> open(Transaction transaction) throws IOException {
    Connection snapshot = connect();
    List<Feed.Part> parts = new ArrayList<>();
    for (SourceFile.Query query : file.queries()) {
      Watermark watermark =
          query.watermark() == null ? null : new Watermark(file, query, query.watermark());
      Object since = watermark == null || whole ? null : watermark.start(transaction).orElse(null);
      Optional.ofNullable(watermark).ifPresent(watermarks::add);
      String name = label + ", query " + query.table().name();
      parts.add(
          new Feed.Part(query.table(), new QuerySheet(snapshot, name, query, watermark, since)));
    }
    return parts;
  }

  @Override
  public void merged(Transaction transaction) {
    watermarks.forEach(watermark -> watermark.save(transaction));
  }

  private Connection connect() throws IOException {
    drivers = new Drivers(site);
    try {
      Connection opened = drivers.forUrl(file.url()).connect(file.url(), login());
      connection = opened;
      String product = opened.getMetaData().getDatabaseProductName();
      limitSilence(opened);
      opened.setReadOnly(true);
      opened.setTransactionIsolation(snapshotIsolation(product));
      if (product.equals("PostgreSQL")) {
        try (Statement statement = opened.createStatement()) {
          statement.execute("set time zone 'Europe/Oslo'; set default_transaction_read_only = on");
        }
      }
      opened.setAutoCommit(false);
      return opened;
    } catch (SQLException e) {
      throw explain(label, e);
    }
  }

  private Properties login() {
    Properties login = new Properties();
    login.setProperty("loginTimeout", String.valueOf(LOGIN_SECONDS));
    if (!file.user().isEmpty()) {
      login.setProperty("user", file.user());
    }
    String variable = file.passwordVariable();
    if (!variable.isEmpty()) {
      login.setProperty(
          "password",
          site.settings()
              .variable(variable)
              .orElseThrow(
                  () ->
                      Failure.usage(
                          "The environment variable "
                              + variable
                              + " must hold the password of "
                              + label)));
    }
    return login;
  }

  /** A connection that dies without a word would otherwise keep every other import waiting. */
  private void limitSilence(Connection opened) throws SQLException {
    try {
      opened.setNetworkTimeout(Runnable::run, file.timeoutSeconds() * 1000);
    } catch (SQLFeatureNotSupportedException unsupported) {
      // Such a driver takes its time limit in the URL.
    }
  }

  private static int snapshotIsolation(String product) {
    return switch (product) {
      case "PostgreSQL", "MySQL", "MariaDB" -> Connection.TRANSACTION_REPEATABLE_READ;
      case "Microsoft SQL Server" -> SQL_SERVER_SNAPSHOT;
      default -> Connection.TRANSACTION_SERIALIZABLE;
    };
  }

  /** A database's message is passed on only for the kinds of error that do not quote data. */
  static Failure explain(String where, SQLException thrown) {
    String state = Objects.requireNonNullElse(thrown.getSQLState(), "");
    String message =
        Names.printable(String.valueOf(thrown.getMessage()).lines().findFirst().orElse(""))
            .replaceFirst("^(ERROR|FATAL): ", "");
    if (state.matches("(08|53|57).*")) {
      return Failure.system(
          where
              + ": the database cannot be reached, or the connection was lost; nothing was imported: "
              + message);
    }
    if (state.matches("(25|28|3D|42).*")) {
      return Failure.usage(where + ": " + message);
    }
    String codes =
        "SQLSTATE "
            + state
            + (thrown.getErrorCode() == 0 ? "" : ", error " + thrown.getErrorCode());
    String sentence =
        where
            + ": the database answered with "
            + codes
            + "; run the query there to see the message";
    return state.startsWith("22") ? Failure.usage(sentence) : Failure.system(sentence);
  }

  @Override
  public void close() throws IOException {
    try (Connection open = connection) {
      if (open != null) {
        open.rollback();
      }
    } catch (SQLException lost) {
      // Nothing was written, so there is nothing to lose.
    }
    if (drivers != null) {
      drivers.close();
    }
  }
}
