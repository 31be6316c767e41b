package no.helserapport.inbound;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A row of an extract table as a message gives it, with the rows beneath it. A column that refers
 * to a unit holds the unit's number.
 */
final class MessageRow {
  final String table;
  final String id;
  final int line;
  final Map<String, String> values = new HashMap<>();
  final List<MessageRow> beneath = new ArrayList<>();

  /** The days that a record lasts; without them, the whole of the message's period. */
  @Nullable LocalDate from;

  @Nullable LocalDate to;

  /** The id that an earlier message gave the same record. */
  @Nullable String formerId;

  private final Layout layout;
  private final Map<String, Integer> counts = new HashMap<>();

  /** Takes the values that the layout has columns for. */
  MessageRow(Layout layout, String table, String id, MessageElement node) {
    this.layout = layout;
    this.table = table;
    this.id = id;
    this.line = node.line;
    take(node);
  }

  MessageRow take(MessageElement node) {
    layout.attributes(table).forEach((attribute, column) -> set(column, node.take(attribute)));
    values.remove("id");
    return this;
  }

  MessageRow set(String column, @Nullable String value) {
    String cell = value != null && column.endsWith("dato") ? Days.cell(value) : value;
    if (cell != null && !cell.isEmpty()) {
      values.put(column, cell);
    }
    return this;
  }

  @Nullable String get(String column) {
    return values.get(column);
  }

  /** The value of the first of the columns that has one. */
  @Nullable String first(String column, String other) {
    return values.getOrDefault(column, values.get(other));
  }

  MessageRow lasting(@Nullable String start, @Nullable String end) {
    from = Days.of(start);
    to = Days.of(end);
    return this;
  }

  /** A row beneath this one. It has no id in the message, and is numbered by its place. */
  MessageRow add(String child, MessageElement node) {
    return add(child, numbered(id, counts.merge(child, 1, Integer::sum)), node);
  }

  MessageRow add(String child, String childId, MessageElement node) {
    MessageRow row = new MessageRow(layout, child, childId, node);
    beneath.add(row);
    return row;
  }

  /** An id that sorts by the number. */
  static String numbered(String stem, int number) {
    return stem + (number < 10 ? ":00" : number < 100 ? ":0" : ":") + number;
  }
}
