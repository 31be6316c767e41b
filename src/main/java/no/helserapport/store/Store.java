package no.helserapport.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.Optional;
import javax.sql.DataSource;
import no.helserapport.site.Settings;
import no.helserapport.site.Site;
import no.helserapport.support.Failure;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** An open store, embedded or external, with its schema up to date. */
public final class Store implements AutoCloseable {
  private final HikariDataSource pool;
  private @Nullable Connector connector;
  private final @Nullable EmbeddedServer embedded;
  private final Schema schema = new Schema();

  private Store(HikariDataSource pool, @Nullable EmbeddedServer embedded) {
    this.pool = pool;
    this.embedded = embedded;
  }

  public static Store open(Site site) throws IOException {
    Settings settings = site.settings();
    Optional<String> url = settings.find("db.url");
    EmbeddedServer embedded =
        url.isPresent() ? null : EmbeddedServer.in(site.directory().resolve("postgres"));
    HikariDataSource pool = new HikariDataSource();
    Store store = new Store(pool, embedded);
    try {
      Login login =
          embedded == null
              ? new Login(
                  url.orElseThrow(), settings.text("db.user", ""), settings.text("db.password", ""))
              : embedded.start();
      Connector connector = new Connector(login, embedded);
      store.connector = connector;
      configure(pool, connector, settings);
      if (embedded == null) {
        connector.refuseTransactionPooler();
      }
      store.schema.bringUpToDate(store);
      Staging.sweep(store);
      return store;
    } catch (IOException | RuntimeException e) {
      store.close();
      throw e;
    }
  }

  private static void configure(HikariConfig pool, Connector connector, Settings settings) {
    pool.setDataSource(connector);
    pool.setMinimumIdle(0);
    pool.setMaximumPoolSize(settings.integer("db.connections"));
  }

  /** Answers within a few seconds, where the pool would wait half a minute for a connection. */
  public boolean isReachable() {
    return connector != null && connector.isReachable();
  }

  public ReaderRoles readerRoles() {
    return schema.roles();
  }

  public int mostConnections() {
    return pool.getMaximumPoolSize();
  }

  public DataSource dataSource() {
    return pool;
  }

  /** For single statements, each committed by itself. */
  public JdbcClient jdbc() {
    return JdbcClient.create(pool);
  }

  /** Starts a transaction, which is rolled back on close unless it was committed. */
  public Transaction begin() {
    try {
      return new Transaction(pool.getConnection());
    } catch (SQLException e) {
      throw Failure.of(e);
    }
  }

  /** One consistent view of the store, as this user may see it at the moment taken as now. */
  public Snapshot snapshot(Access access, OffsetDateTime now) {
    return snapshot(access, now, ReaderGate.ENTER);
  }

  /** The same committed rows as another snapshot has, for a second thread to read. */
  public Snapshot twinOf(Snapshot original, Access access) {
    String id = original.rows("select pg_export_snapshot()", row -> row.getString(1)).get(0);
    return snapshot(access, original.now(), "set transaction snapshot " + Sql.literal(id));
  }

  private Snapshot snapshot(Access access, OffsetDateTime now, String firstStatement) {
    Transaction transaction = begin();
    try {
      transaction.execute("set transaction isolation level repeatable read; " + firstStatement);
      return new Snapshot(transaction, access, now, schema.roles());
    } catch (RuntimeException e) {
      transaction.close();
      throw e;
    }
  }

  /**
   * Brings what is derived from the stored rows and code mappings up to date. Every transaction
   * that changes either calls this before it commits.
   */
  public void rederive(Transaction transaction) {
    Refresh.reclaimRows(this);
    schema.rederive(transaction);
  }

  @Override
  public void close() throws IOException {
    pool.close();
    if (embedded != null) {
      embedded.close();
    }
  }
}
