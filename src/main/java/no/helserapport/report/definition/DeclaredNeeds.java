package no.helserapport.report.definition;

import java.util.ArrayList;
import java.util.List;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.report.needs.Need;
import no.helserapport.support.Yaml;

/** Reads the {@code needs} of a header or of one of its columns. */
public final class DeclaredNeeds {
  private DeclaredNeeds() {}

  /** The tables and columns under {@code needs}. */
  public static Need of(Yaml owner) {
    List<String> known = new ArrayList<>();
    for (ExtractTable table : owner.has("needs") ? Extract.tables() : List.<ExtractTable>of()) {
      known.add(table.name());
      table.fields().forEach(field -> known.add(table.name() + "." + field.name()));
    }
    List<Need> needs = new ArrayList<>();
    for (Yaml name : owner.list("needs")) {
      String[] words = name.among("table or column", known).split("\\.", -1);
      needs.add(Need.of(new Need.Item(words[0], null)));
      if (words.length > 1) {
        needs.add(Need.of(new Need.Item(words[0], words[1])));
      }
    }
    return Need.all(needs);
  }
}
