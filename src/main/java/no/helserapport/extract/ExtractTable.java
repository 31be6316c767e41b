package no.helserapport.extract;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/**
 * One table of the extract.
 *
 * @param fields the declared columns, {@code id} first
 * @param parent the required reference to the row that each row lies beneath
 * @param revisioned whether rows may have {@code revisjon}, {@code status} and {@code sperret}
 * @param inPeriod the SQL condition on {@code t} under which a period selects a row
 * @param placedBy the columns whose first value places a row in the organisation; empty for the
 *     {@link #datingColumns}
 * @param lastsUntil the SQL for the last day of a row {@code t} that goes on for a time
 */
public record ExtractTable(
    String name,
    String title,
    String source,
    List<Field> fields,
    @Nullable Field parent,
    boolean revisioned,
    @Nullable String inPeriod,
    List<String> placedBy,
    @Nullable String lastsUntil) {

  /** The columns that every revisioned table may have besides its own. */
  public static final List<Field> REVISION_FIELDS =
      List.of(
          Field.plain(
              "revisjon", "Revisjon; tom er 1, og høyeste gjelder", ValueType.INTEGER, false),
          Field.plain(
              "status", "Ferdigstillingsstatus; tom er godkjent", ValueType.CODE, false, "9202"),
          Field.plain("sperret", "Sperret av pasienten", ValueType.FLAG, false));

  static ExtractTable parse(String name, Yaml yaml) {
    yaml.allowOnly(
        "title",
        "source",
        "beneath",
        "register",
        "in_period",
        "placed_by",
        "lasts_until",
        "columns");
    Map<String, Field> fields = new LinkedHashMap<>();
    fields.put("id", Field.plain("id", "Radens id i kildesystemet", ValueType.ID, true));
    yaml.get("columns").entries().forEach((key, field) -> fields.put(key, Field.parse(key, field)));
    Field parent = fields.get(yaml.text("beneath", ""));
    if (yaml.has("beneath")
        && (parent == null || parent.reference() == null || !parent.required())) {
      throw yaml.get("beneath").mistake("'beneath' must name a required reference");
    }
    return new ExtractTable(
        name,
        yaml.text("title"),
        yaml.text("source"),
        List.copyOf(fields.values()),
        parent,
        !yaml.flag("register"),
        yaml.optional("in_period"),
        yaml.texts("placed_by"),
        yaml.optional("lasts_until"));
  }

  /** Every column that a delivery may have. */
  public List<Field> allFields() {
    return revisioned ? Stream.concat(fields.stream(), REVISION_FIELDS.stream()).toList() : fields;
  }

  public boolean has(String column) {
    return fields.stream().anyMatch(field -> field.name().equals(column));
  }

  /** Whether a row has a unit, its own or that of a row above. */
  public boolean hasUnit() {
    return lineage().stream().anyMatch(table -> table.has("enhet_id"));
  }

  /** The columns whose first value dates a row. A birth or a death is not when it was recorded. */
  public List<String> datingColumns() {
    return fields.stream()
        .filter(field -> field.type() == ValueType.DATE || field.type() == ValueType.TIME)
        .map(Field::name)
        .filter(column -> !name.equals("pasient") || column.startsWith("journal"))
        .toList();
  }

  public Optional<ExtractTable> parentTable() {
    return Optional.ofNullable(parent).map(Field::reference).map(Extract::table);
  }

  /** The name of the reference to the row above; only for a table that has one. */
  public String parentColumn() {
    return Objects.requireNonNull(parent).name();
  }

  /** This table and those above it, nearest first. */
  public List<ExtractTable> lineage() {
    List<ExtractTable> lineage = new ArrayList<>(List.of(this));
    parentTable().ifPresent(above -> lineage.addAll(above.lineage()));
    return lineage;
  }
}
