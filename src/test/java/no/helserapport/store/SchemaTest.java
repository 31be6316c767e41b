package no.helserapport.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.testing.TestServer;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

class SchemaTest {
  @Test
  void migrationsHaveExactlyTheDeclaredColumns() {
    List<String> declared = new ArrayList<>();
    for (ExtractTable table : Extract.tables()) {
      table
          .allFields()
          .forEach(
              field ->
                  declared.add(table.name() + "." + field.name() + " " + field.type().sqlType()));
      declared.add(table.name() + ".kilde text");
      declared.add(table.name() + ".forste_innlesing bigint");
      declared.add(table.name() + ".siste_innlesing bigint");
      if (!table.revisioned()) {
        declared.add(table.name() + ".status text");
      }
    }
    try (TestSite site = TestSite.empty()) {
      List<String> stored =
          site.jdbc()
              .sql(
                  """
                  select c.relname || '.' || a.attname || ' ' || format_type(a.atttypid, null)
                  from pg_class c join pg_attribute a on a.attrelid = c.oid
                  where c.relnamespace = 'store'::regnamespace and c.relkind = 'r'
                    and a.attnum > 0 and not a.attisdropped
                  """)
              .query(String.class)
              .list();
      assertThat(stored).containsExactlyInAnyOrderElementsOf(declared);
    }
  }

  @Test
  void anotherSystemsSchemaWithANameOfOursIsRefusedAndKept(@TempDir Path data) {
    String database = TestServer.createDatabase("template0");
    JdbcClient warehouse = TestServer.jdbc(database);
    warehouse.sql("create schema staging; create table staging.theirs as select 1 as n").update();

    TestSite.run(TestServer.environment(database), "rejected", "--data-dir", data.toString())
        .refuses(3, "staging", "a database of its own");

    assertThat(warehouse.sql("select n from staging.theirs").query(Integer.class).single()).isOne();
  }

  @Test
  void newerStoreIsRefusedAndLeftAsItIs() {
    try (TestSite site = TestSite.empty()) {
      site.jdbc()
          .sql("update ops.flyway_schema_history set version = '999' where version = '1'")
          .update();
      site.jdbc().sql("update ops.skjema set avtrykk = 'a later program'").update();

      assertThatThrownBy(site::open).hasMessageContaining("The store is newer than this program");
      assertThat(
              site.jdbc().sql("select count(*) from full_access.enhet").query(Long.class).single())
          .isZero();
    }
  }
}
