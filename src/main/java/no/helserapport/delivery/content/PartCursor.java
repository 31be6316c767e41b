package no.helserapport.delivery.content;

import java.lang.reflect.Field;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import no.helserapport.delivery.selection.DefaultedValues;
import no.helserapport.delivery.selection.ExportSelection;
import no.helserapport.delivery.selection.ExportSelection.Slot;
import no.helserapport.delivery.selection.MessageMapping.Part;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;

/** Reads a part's rows in the order of the patients' numbers, and binds them to JAXB objects. */
public final class PartCursor {
  private static final int FETCH_SIZE = 2000;
  private static final int FIRST_VALUE = 6;

  private record Binding(Field field, int index, @Nullable String fallback) {}

  private final Part part;
  private final boolean compactDates;
  private final DefaultedValues defaults;
  private final List<String> names;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final RecordFingerprint fingerprint;
  private final List<String> types = new ArrayList<>();
  private final Map<Class<?>, List<Binding>> bindings = new HashMap<>();
  private final ResultSet rows;
  private boolean hasRow;

  /** The cursor is closed with the statement. */
  public PartCursor(
      Statement statement, ExportSelection selection, Slot slot, DefaultedValues defaults)
      throws SQLException {
    this.part = slot.part();
    this.compactDates = slot.mapping().compactDates();
    this.defaults = defaults;
    this.names = List.copyOf(part.values().keySet());
    this.fingerprint = new RecordFingerprint(part);
    selection.examine(part, defaults);
    statement.setFetchSize(FETCH_SIZE);
    this.rows = statement.executeQuery(selection.bind(part, query(slot)));
    for (int i = 0; i < names.size(); i++) {
      indexes.put(names.get(i), i);
      types.add(rows.getMetaData().getColumnTypeName(FIRST_VALUE + i));
    }
    this.hasRow = rows.next();
  }

  public String name() {
    return part.name();
  }

  public boolean isPatient() {
    return part.isPatient();
  }

  public boolean hasRow() {
    return hasRow;
  }

  RecordFingerprint fingerprint() {
    return fingerprint;
  }

  /** The next row's patient, as a place in the order of the numbers. */
  public int nextPlace() throws SQLException {
    return rows.getInt(1);
  }

  /** The number of the next row's patient; only for the patients' own part. */
  public String number() throws SQLException {
    return rows.getString(5);
  }

  public List<SourceRow> take(int place) throws SQLException {
    List<SourceRow> taken = new ArrayList<>();
    while (hasRow && nextPlace() == place) {
      @Nullable String[] values = new String[names.size()];
      for (int i = 0; i < values.length; i++) {
        String text = rows.getString(FIRST_VALUE + i);
        values[i] = text == null ? null : format(text, types.get(i));
      }
      taken.add(
          new SourceRow(this, rows.getString(2), rows.getString(3), rows.getString(4), values));
      hasRow = rows.next();
    }
    return taken;
  }

  int indexOf(String name) {
    return Objects.requireNonNull(indexes.get(name), name);
  }

  String nameOf(int index) {
    return names.get(index);
  }

  void fill(Object element, @Nullable String[] values) {
    try {
      for (Binding binding : bindings.computeIfAbsent(element.getClass(), this::bind)) {
        String value = values[binding.index()];
        if (value == null && binding.fallback() != null) {
          value = binding.fallback();
          defaults.used(binding.field().getName(), value);
        }
        if (value != null) {
          binding.field().set(element, value);
        }
      }
    } catch (IllegalAccessException e) {
      throw Failure.of(e);
    }
  }

  private List<Binding> bind(Class<?> type) {
    List<Binding> found = new ArrayList<>();
    for (Field field : type.getDeclaredFields()) {
      String name = field.getName();
      if (field.getType() == String.class && names.contains(name)) {
        field.setAccessible(true);
        String builtIn = part.defaults().get(name);
        found.add(
            new Binding(
                field, names.indexOf(name), builtIn == null ? null : defaults.of(name, builtIn)));
      }
    }
    return found;
  }

  /** HIS 1031 gives times as Norwegian local time without an offset. */
  private String format(String text, String type) {
    return switch (type) {
      case "timestamptz" -> text.substring(0, 19).replace(' ', 'T');
      case "date" -> compactDates ? text.replace("-", "") : text;
      case "bool" -> String.valueOf(text.equals("t"));
      case "_text" -> text.substring(1, text.length() - 1).replace(',', ' ');
      default -> text;
    };
  }

  private static String query(Slot slot) {
    Part part = slot.part();
    List<String> columns = new ArrayList<>(List.of("n.plass", "t.id"));
    columns.add(part.table().hasUnit() ? "t.enhet_id" : "null");
    columns.add(part.isPatient() ? "t.personnummer" : "t." + part.table().parentColumn());
    columns.add(part.isPatient() ? "n.nr" : "null");
    columns.addAll(part.values().values());
    return "select %s from %s t join valgt_nummer n on n.pasient_id = t.pasient_id %s order by n.plass, %s"
        .formatted(String.join(", ", columns), slot, part.join(), part.order());
  }
}
