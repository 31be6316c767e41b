package no.helserapport.source;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import no.helserapport.intake.Feed;
import no.helserapport.site.Site;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;

/** A delivery read from a source database, all its tables in one read-only snapshot. */
public final class SourceDatabase implements Feed {
  /**
   * No transaction was open when the snapshot was taken, and none has begun to write. Drawing a
   * number from a sequence takes such a lock too.
   */
  private static final String NOBODY_WRITES =
      """
      select not pg_is_in_recovery() and not exists (select from pg_snapshot_xip(pg_current_snapshot()))
        and not exists (
          select from pg_locks l join pg_database d on d.oid = l.database
          where d.datname = current_database() and l.mode = 'RowExclusiveLock')
      """;

  private static final int LOGIN_SECONDS = 30;

  private final SourceFile file;
  private final Site site;
  private final boolean whole;
  private final String label;
  private final List<Watermark> watermarks = new ArrayList<>();
  private final SourceErrors errors;
  private boolean quiet;
  private @Nullable Drivers drivers;
  private @Nullable Connection connection;

  /** With {@code whole}, every row is read, whatever the watermarks say. */
  public SourceDatabase(SourceFile file, Site site, boolean whole) {
    this.file = file;
    this.site = site;
    this.whole = whole;
    this.errors = new SourceErrors(file.url());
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
          new Feed.Part(
              query.table(), new QuerySheet(snapshot, name, query, watermark, since, errors)));
    }
    return parts;
  }

  @Override
  public void merged(Transaction transaction) {
    watermarks.forEach(watermark -> watermark.save(transaction, quiet));
  }

  private Connection connect() throws IOException {
    drivers = new Drivers(site);
    try {
      Connection opened = drivers.forUrl(file.url()).connect(file.url(), login());
      connection = opened;
      String product = opened.getMetaData().getDatabaseProductName();
      limitSilence(opened);
      opened.setReadOnly(true);
      opened.setTransactionIsolation(file.isolation().levelIn(product));
      boolean postgres = product.equals("PostgreSQL");
      if (postgres) {
        try (Statement statement = opened.createStatement()) {
          statement.execute(
              "set time zone '%s'; set default_transaction_read_only = on"
                  .formatted(file.zone().getId()));
        }
      }
      opened.setAutoCommit(false);
      if (product.equals("MariaDB") || product.equals("MySQL")) {
        try (Statement statement = opened.createStatement()) {
          statement.execute("start transaction read only, with consistent snapshot");
        }
      }
      quiet = postgres && nobodyWrites(opened);
      return opened;
    } catch (SQLException e) {
      throw errors.ofConnecting(label, e);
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

  /** Only PostgreSQL tells an account that can only read. */
  private boolean nobodyWrites(Connection opened) throws SQLException {
    if (!file.isolation().keepsOnePicture()
        || opened.getMetaData().getDatabaseMajorVersion() < 13) {
      return false;
    }
    try (Statement statement = opened.createStatement();
        ResultSet answer = statement.executeQuery(NOBODY_WRITES)) {
      return answer.next() && answer.getBoolean(1);
    }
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
