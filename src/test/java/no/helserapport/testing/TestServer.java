package no.helserapport.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import no.helserapport.batch.Installation;
import no.helserapport.site.Site;
import no.helserapport.store.EmbeddedServer;
import no.helserapport.store.Login;
import no.helserapport.store.Schema;
import no.helserapport.support.PrivateFiles;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The one PostgreSQL that all tests share. Each test site gets a database of its own on it. */
public final class TestServer {
  private static final Path HOME = Path.of("target", "test-postgres");
  private static final AtomicInteger COUNTER = new AtomicInteger();
  private static Login login;
  private static String migrated;

  private TestServer() {}

  /** The embedded server, unless TEST_DB_URL names the database postgres on another. */
  public static synchronized Login login() {
    if (login == null && System.getenv("TEST_DB_URL") != null) {
      login =
          new Login(
              System.getenv("TEST_DB_URL"),
              System.getenv("TEST_DB_USER"),
              System.getenv("TEST_DB_PASSWORD"));
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> databases(prefix()).forEach(TestServer::dropDatabase)));
    }
    if (login == null) {
      try {
        EmbeddedServer server = EmbeddedServer.in(HOME);
        login = server.start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      admin("alter system set fsync = off");
      admin("alter system set full_page_writes = off");
      admin("alter system set autovacuum = off");
      admin("alter system set max_connections = 200");
      jdbc("postgres").sql("select pg_reload_conf()").query().singleValue();
    }
    return login;
  }

  public static String url(String database) {
    return login().url().replaceFirst("/postgres$", "/" + database);
  }

  /** The variables that point the program at one database. */
  public static Map<String, String> environment(String database) {
    return Map.of(
        "HELSERAPPORT_DB_URL", url(database),
        "HELSERAPPORT_DB_USER", login().user(),
        "HELSERAPPORT_DB_PASSWORD", login().password());
  }

  /** Creates a copy of a database that nobody is connected to; template0 gives an empty one. */
  public static String createDatabase(String template) {
    String name = prefix() + COUNTER.incrementAndGet();
    admin("create database " + name + " template " + template + " strategy file_copy");
    return name;
  }

  public static void dropDatabase(String name) {
    admin("drop database if exists " + name + " with (force)");
  }

  /** A database with the current schema and no rows, kept between runs while the schema stands. */
  static synchronized String migrated() {
    if (migrated == null) {
      login();
      String name = "schema_" + Schema.fingerprint().substring(0, 16);
      // The test JVMs take turns, so that only one of them makes it.
      try (FileChannel turn =
          PrivateFiles.open(PrivateFiles.createDirectories(HOME).resolve("schema.lock"))) {
        turn.lock();
        if (!databases("schema_").contains(name)) {
          databases("schema_").forEach(TestServer::dropDatabase);
          String fresh = createDatabase("template0");
          Installation.open(Site.at(HOME.resolve("site"), environment(fresh))).close();
          admin("alter database " + fresh + " rename to " + name);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      migrated = name;
    }
    return migrated;
  }

  public static JdbcClient jdbc(String database) {
    return JdbcClient.create(
        new org.springframework.jdbc.datasource.DriverManagerDataSource(
            url(database), login().user(), login().password()));
  }

  private static void admin(String sql) {
    jdbc("postgres").sql(sql).update();
  }

  private static List<String> databases(String prefix) {
    return jdbc("postgres")
        .sql("select datname from pg_database where starts_with(datname, ?)")
        .param(prefix)
        .query(String.class)
        .list();
  }

  private static String prefix() {
    return "test_" + ProcessHandle.current().pid() + "_";
  }

  private static void stop(EmbeddedServer server) {
    try (server) {
      databases(prefix()).forEach(TestServer::dropDatabase);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
