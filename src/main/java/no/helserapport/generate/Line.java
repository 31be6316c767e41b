package no.helserapport.generate;

import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import no.helserapport.support.Oslo;
import org.jspecify.annotations.Nullable;

/** One row on its way to a table's file. */
final class Line {
  private final Dice dice;
  private final String id;
  private final Map<String, Integer> positions;
  private final String[] cells;
  private final Consumer<String[]> file;

  Line(Dice dice, String id, Map<String, Integer> positions, Consumer<String[]> file) {
    this.dice = dice;
    this.id = id;
    this.positions = positions;
    this.file = file;
    cells = new String[positions.size()];
    Arrays.fill(cells, "");
    cells[0] = id;
  }

  String id() {
    return id;
  }

  Line set(String column, @Nullable Object value) {
    cells[Objects.requireNonNull(positions.get(column), column)] = text(value);
    return this;
  }

  /** Sets the column to one word of a {@linkplain Dice#pick mix}. */
  Line draw(String column, String mix) {
    return set(column, dice.pick(mix));
  }

  /** Writes the row and gives its id. */
  String write() {
    file.accept(cells);
    return cells[0];
  }

  private static String text(@Nullable Object value) {
    if (value instanceof ZonedDateTime time) {
      LocalDateTime local = time.toLocalDateTime();
      boolean repeated = Oslo.ZONE.getRules().getValidOffsets(local).size() > 1;
      return repeated ? time.toOffsetDateTime().toString() : local.toString();
    }
    if (value instanceof Boolean flag) {
      return flag ? "ja" : "";
    }
    return value == null ? "" : value.toString();
  }
}
