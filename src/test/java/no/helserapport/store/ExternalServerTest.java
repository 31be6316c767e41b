package no.helserapport.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import no.helserapport.batch.Installation;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.Relay;
import no.helserapport.testing.TestServer;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Servers as a hospital's database administrators set them up. */
class ExternalServerTest {
  private static final String URL = "HELSERAPPORT_DB_URL";
  private static final int PORT = URI.create(TestServer.url("postgres").substring(5)).getPort();

  private final TestSite site = TestSite.empty();

  @AfterEach
  void close() {
    site.close();
  }

  @Test
  void twoInstallationsMadeByTheEarlierRecipeCannotReadEachOther() {
    String production = TestServer.createDatabase("template0");
    String test = production + "_test";
    JdbcClient admin = TestServer.jdbc(production);
    admin
        .sql(
            """
            drop role if exists helserapport_full_access, helserapport_limited_access;
            create role helserapport_full_access; create role helserapport_limited_access;
            create role %1$s login password 'x' in role helserapport_full_access, helserapport_limited_access;
            alter database %1$s owner to %1$s
            """
                .formatted(production))
        .update();
    site.with(URL, TestServer.url(production))
        .with("HELSERAPPORT_DB_USER", production)
        .with("HELSERAPPORT_DB_PASSWORD", "x");
    site.write(
        "data/reports/egen.sql",
        "/*\ntitle: Egen\ndefinition: Egen.\ncolumns:\n  id: {label: Id}\n*/\nselect id from pasient");
    site.deliver("pasient", "id\nP1\n").exits(0);
    assertThat(site.json("report egen").exits(0).column("id")).containsExactly("P1");

    admin
        .sql("create role " + test + " login password 'x' in role helserapport_full_access")
        .update();
    Outcome refused = site.json("report egen").refuses(3, "egen.sql", "create role");
    JdbcClient other =
        JdbcClient.create(new DriverManagerDataSource(TestServer.url(production), test, "x"));
    assertThatThrownBy(() -> other.sql("select id from full_access.pasient").query().listOfRows())
        .rootCause()
        .hasMessageContaining("permission denied");

    admin.sql(refused.err().replaceFirst("(?s).*administrator run: ", "")).update();
    assertThat(site.json("report egen").exits(0).column("id")).containsExactly("P1");
    assertThatThrownBy(() -> other.sql("select id from full_access.pasient").query().listOfRows())
        .rootCause()
        .hasMessageContaining("permission denied");
    TestServer.dropDatabase(production);
  }

  @Test
  void rightToAdministerARoleIsTurnedIntoTheRightToBecomeIt() {
    String login = site.texts("select current_database()").get(0) + "_admin";
    site.jdbc()
        .sql(
            """
            create role %1$s login; create role %1$s_reader_full_access; create role %1$s_reader_limited_access;
            grant %1$s_reader_full_access, %1$s_reader_limited_access to %1$s with admin true, set false, inherit false
            """
                .formatted(login))
        .update();
    try (Installation installation = site.open();
        Transaction transaction = installation.store().begin()) {
      transaction.execute("set local role " + login);
      assertThat(ReaderRoles.find(transaction).exist()).isFalse();
      ReaderRoles.create(transaction);
      assertThat(ReaderRoles.find(transaction).prefix()).isEqualTo(login + "_reader");
    }
  }

  @Test
  void serversTimeLimitsOnTransactionsAreLifted() {
    site.jdbc()
        .sql(
            "alter database %1$s set idle_in_transaction_session_timeout = '5s'; alter database %1$s set transaction_timeout = '5s'"
                .formatted(site.texts("select current_database()").get(0)))
        .update();
    String limits =
        "select current_setting('idle_in_transaction_session_timeout') || ' ' || current_setting('transaction_timeout')";
    assertThat(site.texts(limits)).containsExactly("5s 5s");
    try (Installation installation = site.open()) {
      assertThat(installation.store().jdbc().sql(limits).query(String.class).single())
          .isEqualTo("0 0");
    }
  }

  @Test
  void databaseInAnotherEncodingIsRefusedByName() {
    String latin = site.texts("select current_database()").get(0) + "_latin";
    site.jdbc()
        .sql(
            "create database "
                + latin
                + " encoding 'LATIN1' locale_provider libc locale 'C' template template0")
        .update();
    site.with(URL, TestServer.url(latin)).run("rejected").refuses(3, "LATIN1", "UTF-8");
    TestServer.dropDatabase(latin);
  }

  /** The relay makes the value one that this server refuses with the same SQLSTATE as Windows. */
  @Test
  void serverThatCannotWatchItsClientsIsUsedUntilItIsGone() throws Exception {
    Relay relay =
        new Relay(PORT, sent -> sent.replace("check_interval = '1s'", "check_interval = '1x'"));
    site.with(URL, through(relay.port()));
    try (Installation installation = site.open()) {
      Store store = installation.store();
      assertThat(
              store
                  .jdbc()
                  .sql("show client_connection_check_interval")
                  .query(String.class)
                  .single())
          .isEqualTo("0");
      relay.close();
      assertThat(store.isReachable()).isFalse();
    }
  }

  @Test
  void poolerIsRefusedInTransactionModeAndUsedInSessionMode(@TempDir Path folder) throws Exception {
    Path program = TestSite.installed("/usr/sbin/pgbouncer");
    String database = site.texts("select current_database()").get(0);
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    String target =
        "host=127.0.0.1 port=%d dbname=%s user=%s password='%s'"
            .formatted(PORT, database, TestServer.login().user(), TestServer.login().password());
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
    Path settings =
        Files.writeString(
            folder.resolve("pgbouncer.ini"),
            """
            [databases]
            lent = %1$s pool_mode=transaction
            kept = %1$s pool_mode=session
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = %2$d
            unix_socket_dir =
            auth_type = any
            ignore_startup_parameters = extra_float_digits
            """
                .formatted(target, port));
    List<String> command = new ArrayList<>(List.of(program.toString(), settings.toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.addAll(1, List.of("-u", "nobody"));
    }
    Path log = folder.resolve("log");
    Process pooler =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      while (!Files.readString(log).contains("process up")) {
        assertThat(pooler.isAlive()).as(Files.readString(log)).isTrue();
        Thread.sleep(20);
      }
      String url = "jdbc:postgresql://127.0.0.1:" + port + "/";
      site.with(URL, url + "lent").run("rejected").refuses(3, "pooler in transaction mode");
      site.with(URL, url + "kept").deliver("pasient", "id\nP1\n").exits(0);
      assertThat(site.texts("select id from store.pasient")).containsExactly("P1");
    } finally {
      pooler.destroyForcibly().waitFor();
    }
  }

  private String through(int port) {
    return site.environment().get(URL).replace(":" + PORT + "/", ":" + port + "/");
  }
}
