package no.helserapport.inbound;

import java.util.ArrayList;
import java.util.List;
import no.helserapport.document.Column;
import no.helserapport.document.Document;
import no.helserapport.document.Heading;
import no.helserapport.document.Section;
import no.helserapport.store.Transaction;
import org.jspecify.annotations.Nullable;

/** What differs between the two sides of the temporary table {@code post}. */
final class Differences {
  /**
   * Units, and the roles that they have in a record, are compared only where both give them: each
   * system lists as many as it likes. A person number is never shown.
   */
  private static final String COMPARE =
      """
      analyze post;
      create temp table par as
      with nummerert as (
        select *, row_number() over (partition by her, melding, element, id order by verdier) as nr
        from (select distinct her, melding, element, id, pasient, verdier from post) p)
      select upper(left(melding, 3)) as melding, element, id, nr, coalesce(der.pasient, her.pasient) as pasient,
        der.verdier as der, her.verdier as her
      from (select * from nummerert where not her) der
      full join (select * from nummerert where her) her using (melding, element, id, nr)
      where element <> 'Enhet' or (der.verdier is not null and her.verdier is not null);
      create temp table forskjell as
      select melding, element, id, nr, pasient, case when her is null then 'bare der' else 'bare her' end as forskjell,
        null as attributt, null as der, null as her
      from par where der is null or her is null
      union all
      select melding, element, id, nr, pasient, 'ulik verdi', element || '/' || navn,
        case navn when '@fid' then '(vises ikke)' else der ->> navn end,
        case navn when '@fid' then '(vises ikke)' else her ->> navn end
      from par, jsonb_object_keys(der || her) navn
      where der <> her and der -> navn is distinct from her -> navn
        and ((der -> navn, her -> navn) is not null or not (element = 'Enhet' or navn like '%RefEnhet[%'))
      """;

  private static final String SUMMARY =
      """
      select melding, element, forskjell, attributt, count(*) from forskjell
      group by 1, 2, 3, 4 order by attributt is not null, count(*) desc, 1, 2, 3, 4
      """;

  private static final String DETAILS =
      """
      select melding, element, id, pasient, forskjell, attributt, der, her from forskjell
      order by melding, element, id, nr, attributt
      """;

  private static final String COUNTS =
      """
      select (select count(*) from par where element <> 'Enhet' and der is not null and her is not null)
          - count(*) filter (where forskjell = 'ulik verdi' and element <> 'Enhet'),
        count(*) filter (where forskjell = 'ulik verdi'),
        count(*) filter (where forskjell = 'bare der'), count(*) filter (where forskjell = 'bare her')
      from (select distinct melding, element, id, nr, forskjell from forskjell) f
      """;

  private final Transaction transaction;

  Differences(Transaction transaction) {
    this.transaction = transaction;
    transaction.execute(COMPARE);
  }

  Comparison.Result result(List<String> warnings) {
    return transaction
        .jdbc()
        .sql(COUNTS)
        .query(
            (row, number) ->
                new Comparison.Result(
                    row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4), warnings))
        .single();
  }

  Document document(Heading heading) {
    Column message = text("melding", "Melding");
    Column element = text("element", "Element");
    Column kind = text("forskjell", "Forskjell");
    Column attribute = text("attributt", "Attributt");
    Column count = new Column("antall", "Poster", "", Column.Type.INTEGER, Column.Display.NORMAL);
    return new Document(
        "sammenligning",
        heading,
        List.of(
            section("sammendrag", "Sammendrag", SUMMARY, message, element, kind, attribute, count),
            section(
                "forskjeller",
                "Forskjeller",
                DETAILS,
                message,
                element,
                text("id", "Id"),
                text("pasientnummer", "Pasientnummer"),
                kind,
                attribute,
                text("der", "Der"),
                text("her", "Her"))));
  }

  private Section section(String id, String title, String query, Column... columns) {
    return new Section(
        id,
        title,
        "",
        "Meldingene stemmer overens.",
        Section.Layout.TABLE,
        false,
        List.of(columns),
        () ->
            transaction
                .cursor()
                .sql(query)
                .query(
                    (row, number) -> {
                      List<@Nullable Object> cells = new ArrayList<>();
                      for (int i = 1; i <= columns.length; i++) {
                        cells.add(row.getObject(i));
                      }
                      return no.helserapport.document.Row.of(cells);
                    })
                .stream(),
        null,
        null,
        List::of);
  }

  private static Column text(String key, String label) {
    return new Column(key, label, "", Column.Type.TEXT, Column.Display.NORMAL);
  }
}
