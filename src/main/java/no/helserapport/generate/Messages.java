package no.helserapport.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Failure;
import no.helserapport.support.PrivateFiles;
import no.helserapport.support.Resources;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.commons.text.StringSubstitutor;

/**
 * The national messages that the health trust of a generated extract would have sent, each with its
 * receipt. They are made from the imported rows, so that the two agree.
 */
public final class Messages {
  private static final String TEMPLATES = "synthetic-messages/";

  private Messages() {}

  /** Writes one file a message, and gives the files. */
  public static List<Path> write(Snapshot store, Path folder) {
    List<Path> files = new ArrayList<>();
    try {
      PrivateFiles.createDirectories(folder);
      for (Map<String, String> values :
          store.rows(Resources.text(TEMPLATES + "events.sql"), Messages::values)) {
        String name = values.get("navn");
        values.put("innhold", fill(values.get("mal") + ".xml", values));
        files.add(save(folder.resolve(name + ".xml"), fill("hodemelding.xml", values)));
        files.add(save(folder.resolve(name + "-kvittering.xml"), fill("kvittering.xml", values)));
      }
    } catch (IOException e) {
      throw Failure.of(e);
    }
    return files;
  }

  private static Map<String, String> values(ResultSet row) throws SQLException {
    Map<String, String> values = new HashMap<>();
    for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
      values.put(
          row.getMetaData().getColumnLabel(i), StringEscapeUtils.escapeXml10(row.getString(i)));
    }
    return values;
  }

  private static String fill(String template, Map<String, String> values) {
    return new StringSubstitutor(values)
        .setEnableUndefinedVariableException(true)
        .replace(Resources.text(TEMPLATES + template));
  }

  private static Path save(Path file, String xml) throws IOException {
    PrivateFiles.write(file, out -> out.write(xml.getBytes(UTF_8)));
    return file;
  }
}
