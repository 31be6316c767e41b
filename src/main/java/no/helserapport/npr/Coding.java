package no.helserapport.npr;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import no.helserapport.delivery.content.SourceRow;
import no.helserapport.npr.OrdXml.Kode;
import no.helserapport.npr.OrdXml.Tilstand;
import org.jspecify.annotations.Nullable;

/** Gathers rows, which come in their order, into NPR_ORD's numbered conditions and codes. */
final class Coding {
  private Coding() {}

  /** Rows with the same place and axis are the codes of one condition. */
  static List<Tilstand> conditions(List<SourceRow> rows, String time) {
    List<Tilstand> conditions = new ArrayList<>(rows.size());
    for (SourceRow row : rows) {
      Tilstand condition =
          lastOrAdd(
              conditions,
              row.fill(new Tilstand()),
              (one, other) ->
                  one.tilstNr.equals(other.tilstNr) && Objects.equals(one.akse, other.akse));
      addCode(condition.kode, row, time);
    }
    return conditions;
  }

  /** A code without a version gets the year of the time. */
  static void addCode(List<Kode> codes, SourceRow row, String time) {
    Kode code = row.fill(new Kode());
    code.kodeNr =
        numberAfter(codes.isEmpty() ? "-1" : codes.get(codes.size() - 1).kodeNr, code.kodeNr);
    if (code.kodeVersjon == null) {
      code.kodeVersjon = time.substring(0, 4);
    }
    codes.add(code);
  }

  /**
   * The given number if it is above the previous, else the next from 1: the schema refuses a file
   * in which one is repeated or negative.
   */
  static String numberAfter(String previous, @Nullable String given) {
    long last = Long.parseLong(previous);
    return given != null && Long.parseLong(given) > last
        ? given
        : String.valueOf(Math.max(last, 0) + 1);
  }

  static <T> T lastOrAdd(List<T> list, T wanted, BiPredicate<T, T> same) {
    if (list.isEmpty() || !same.test(list.get(list.size() - 1), wanted)) {
      list.add(wanted);
    }
    return list.get(list.size() - 1);
  }
}
