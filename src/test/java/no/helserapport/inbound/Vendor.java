package no.helserapport.inbound;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Messages as another vendor's system might write them. */
final class Vendor {
  static final String HOSPITAL = "310000019";
  static final String ORD = text("ord");
  static final String PAK = text("pak");
  static final String IPLOS = text("iplos");

  /** Synthetic. */
  static final String PERSON_NUMBER = "02813299960";

  private Vendor() {}

  static String ide(String orgnr, String period, int serial, String patient) {
    return """
        <Melding xmlns="http://www.npr.no/xmlstds/53_1_2_ide" meldingstype="B" lopenr="%d"
            fraDatoPeriode="%s" tilDatoPeriode="%s" uttakDato="2026-03-02">
          <Institusjon institusjonID="%s"><PasientIdent pid="%s" fid="%s" typeID="1"/></Institusjon>
        </Melding>
        """
        .formatted(
            serial, period.substring(0, 10), period.substring(11), orgnr, patient, PERSON_NUMBER);
  }

  static String enveloped(String type, String content) {
    return """
        <MsgHead xmlns="http://www.kith.no/xmlstds/msghead/2006-05-24">
          <MsgInfo><Type V="%s"/></MsgInfo>
          <Document><RefDoc><Content>%s</Content></RefDoc></Document>
        </MsgHead>
        """
        .formatted(type, content);
  }

  /** The message without the episode of that id. */
  static String without(String ord, String episode) {
    return ord.replaceFirst("(?s)<n:Episode episodeID=\"" + episode + "\".*?</n:Episode>", "");
  }

  static byte[] zipped(byte[]... files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < files.length; i++) {
        zip.putNextEntry(new ZipEntry("melding-" + i + ".xml"));
        zip.write(files[i]);
      }
    }
    return bytes.toByteArray();
  }

  private static String text(String name) {
    try {
      return Files.readString(Path.of("src/test/resources/inbound", name + ".xml"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
