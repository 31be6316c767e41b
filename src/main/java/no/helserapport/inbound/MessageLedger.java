package no.helserapport.inbound;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/** The messages that have been imported, in {@code ops.registermelding}. */
final class MessageLedger {
  /** What ties an ide to the message that it belongs to. */
  private record Entry(
      String type, String sender, @Nullable String orgnr, @Nullable Long serial, Period period) {}

  private final String source;
  private final Map<String, Integer> ids = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private int lastId;

  MessageLedger(Transaction transaction, String source) {
    this.source = source;
    transaction
        .jdbc()
        .sql("select * from ops.registermelding order by id")
        .query(
            row -> {
              lastId = row.getInt("id");
              if (row.getString("kilde").equals(source)) {
                ids.put(row.getString("avtrykk"), lastId);
                entries.add(
                    new Entry(
                        row.getString("meldingstype"),
                        row.getString("avsender"),
                        row.getString("orgnr"),
                        row.getObject("lopenr", Long.class),
                        new Period(
                            row.getObject("fra", LocalDate.class),
                            row.getObject("til", LocalDate.class))));
              }
            });
  }

  /** A message that has been imported before keeps its id, and so its place among the others. */
  int idOf(String digest) {
    return ids.computeIfAbsent(digest, first -> ++lastId);
  }

  /** Makes a message of this import known to {@link #place}. */
  void expect(Head head) {
    if (!head.kind.equals(Head.IDE)) {
      entries.add(new Entry(head.type(), head.sender, head.orgnr, head.serial, head.period));
    }
  }

  /**
   * Works out whether an ide is NPR's or a municipality's, since both have the same form. A
   * municipality's has the serial number and period of its IPLOS message.
   */
  void place(Head ide) {
    List<Entry> own = entries.stream().filter(entry -> ide.sender.equals(entry.orgnr())).toList();
    if (!ide.isMunicipal() && own.stream().anyMatch(entry -> entry.type().equals("NPR_ORD"))) {
      return;
    }
    Set<String> senders = municipalities(own);
    if (senders.isEmpty()) {
      Set<String> named =
          municipalities(entries.stream().filter(entry -> entry.orgnr() != null).toList());
      senders =
          municipalities(
              entries.stream()
                  .filter(entry -> !named.contains(entry.sender()))
                  .filter(entry -> Objects.equals(entry.serial(), ide.serial))
                  .filter(entry -> entry.period().equals(ide.period))
                  .toList());
    }
    if (senders.stream().map(sender -> sender.substring(0, 4)).distinct().count() > 1) {
      throw Failure.data(
          "this ide fits the IPLOS messages of several municipalities; import one municipality at a time");
    }
    if (!senders.isEmpty()) {
      ide.registry = "iplos";
      ide.sender = senders.iterator().next();
    } else if (ide.isMunicipal()) {
      throw Failure.data(
          "this ide belongs to an IPLOS message; import it with or after the one that has its serial number and period");
    }
  }

  /** Fills {@code staging._melding} with this import's messages and their senders' earlier ones. */
  void stage(Transaction transaction, List<Received> messages) {
    transaction.execute(
        "create unlogged table staging._melding (like ops.registermelding, ny boolean, rang bigint)");
    for (Received message : messages) {
      Head head = message.head;
      transaction
          .jdbc()
          .sql(
              "insert into staging._melding values (?, ?, ?, ?, ?::text, ?, ?, ?, ?::bigint, ?, ?, ?, ?, true)")
          .params(message.id, head.registry, head.type(), head.sender)
          .param(head.orgnr)
          .params(head.period.from(), head.period.to(), head.extracted)
          .param(head.serial)
          .param(message.units.keySet().toArray(String[]::new))
          .param(message.usedUnits.toArray(String[]::new))
          .params(message.digest, source)
          .update();
    }
    transaction.execute(
        """
        insert into staging._melding select *, false from ops.registermelding
        where (kilde, avsender) in (select kilde, avsender from staging._melding)
          and id not in (select id from staging._melding);
        update staging._melding m set rang = r.rang
        from (select id, row_number() over (order by uttak_dato, lopenr nulls first, til, id) as rang
              from staging._melding) r
        where r.id = m.id;
        analyze staging._melding
        """);
  }

  static void record(Transaction transaction) {
    transaction.execute(
        """
        insert into ops.registermelding
        select id, register, meldingstype, avsender, orgnr, fra, til, uttak_dato, lopenr,
          enheter, brukte_enheter, avtrykk, kilde
        from staging._melding where ny
        on conflict do nothing
        """);
  }

  private static Set<String> municipalities(List<Entry> entries) {
    return entries.stream()
        .filter(entry -> entry.type().startsWith("KPR_"))
        .map(Entry::sender)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
