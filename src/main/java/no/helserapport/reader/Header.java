package no.helserapport.reader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.support.Failure;
import no.helserapport.support.Remark;

/** The row that names a sheet's columns, matched against a table's declaration. */
final class Header {
  static final int ABSENT = -1;

  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{M}][\\p{L}\\p{M}\\d _./()-]{0,60}");

  private final String[] cells;
  private final List<Field> fields;
  private final int[] positions;

  private Header(String[] cells, List<Field> fields, int[] positions) {
    this.cells = cells;
    this.fields = fields;
    this.positions = positions;
  }

  /**
   * The header that these cells are, if they name two of the table's columns, or all that it
   * requires.
   */
  static Optional<Header> of(ExtractTable table, String[] cells, String label) {
    List<String> keys = Arrays.stream(cells).map(Names::key).toList();
    List<Field> fields = table.allFields();
    int[] positions =
        fields.stream().mapToInt(field -> keys.indexOf(Names.key(field.name()))).toArray();
    long known = Arrays.stream(positions).filter(position -> position != ABSENT).count();
    boolean idIsEnough =
        positions[0] != ABSENT
            && fields.stream().skip(1).noneMatch(Field::required)
            && Arrays.stream(cells)
                .map(CellCleaner::trim)
                .allMatch(cell -> cell.isEmpty() || NAME.matcher(cell).matches());
    if (known < 2 && !idIsEnough) {
      return Optional.empty();
    }
    for (int i = 0; i < positions.length; i++) {
      if (positions[i] != keys.lastIndexOf(Names.key(fields.get(i).name()))) {
        String name = fields.get(i).name();
        throw Failure.usage(
            new Remark(
                    "the column " + name + " is given twice",
                    "kolonnen " + name + " står to ganger")
                .about(label));
      }
    }
    return Optional.of(new Header(cells, fields, positions));
  }

  int width() {
    return cells.length;
  }

  /** The number of cells up to the last one with a name. */
  int namedWidth() {
    int width = cells.length;
    while (cells[width - 1].isBlank()) {
      width--;
    }
    return width;
  }

  int idPosition() {
    return positions[0];
  }

  int position(Field field) {
    return positions[fields.indexOf(field)];
  }

  List<Field> delivered() {
    return fields.stream().filter(field -> position(field) != ABSENT).toList();
  }

  /** The required columns that are not there. */
  List<Field> lacking() {
    return fields.stream().filter(field -> field.required() && position(field) == ABSENT).toList();
  }

  /** A sentence on each column that the table does not have. */
  List<Remark> unknown() {
    List<String> names = fields.stream().map(Field::name).toList();
    List<Remark> sentences = new ArrayList<>();
    for (int position = 0; position < cells.length; position++) {
      String name = CellCleaner.trim(cells[position]);
      if (!name.isEmpty() && field(position).isEmpty()) {
        sentences.add(
            NAME.matcher(name).matches()
                ? new Remark(
                        "unknown column '" + Names.printable(name) + "'",
                        "ukjent kolonne «" + Names.printable(name) + "»")
                    .withHint(name, names)
                : new Remark(
                    "unknown column number " + (position + 1),
                    "ukjent kolonne nummer " + (position + 1)));
      }
    }
    return sentences;
  }

  Optional<Field> field(int position) {
    return IntStream.range(0, positions.length)
        .filter(i -> positions[i] == position)
        .mapToObj(fields::get)
        .findFirst();
  }

  /** Whether a later row is this header again, as when files have been joined. */
  boolean isRepeatedBy(String[] row) {
    int id = positions[0];
    return id < row.length
        && row[id].endsWith(cells[id])
        && Arrays.stream(row)
            .map(Names::key)
            .toList()
            .equals(Arrays.stream(cells).map(Names::key).toList());
  }
}
