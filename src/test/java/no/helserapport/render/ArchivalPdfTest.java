package no.helserapport.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import no.helserapport.document.Chart;
import no.helserapport.document.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.PDFAValidator;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.TestAssertion;

/** PDFs are archived, so veraPDF must find them to be PDF/A-2b. */
class ArchivalPdfTest {
  @TempDir Path folder;

  @Test
  void tablesChartsTimelinesLinksAndBookmarksConform() throws Exception {
    Path pdf =
        Documents.write(
            Documents.of(
                Documents.table(
                    "Protokoll",
                    List.of(Documents.column("Navn", Column.Type.TEXT)),
                    List.of(Documents.row("Čuđi Ŋŧ 中"), Documents.row("שלום عربي"))),
                Documents.charted(Chart.Kind.LINE),
                Documents.timeline()),
            Format.PDF,
            folder);
    byte[] bytes = Files.readAllBytes(pdf);
    String withoutProfile =
        new String(bytes, StandardCharsets.ISO_8859_1).replace("/OutputIntents", "/OutputIgnored");

    assertThat(faults(bytes)).isEmpty();
    assertThat(faults(withoutProfile.getBytes(StandardCharsets.ISO_8859_1))).isNotEmpty();
  }

  private static List<String> faults(byte[] pdf) throws Exception {
    VeraGreenfieldFoundryProvider.initialise();
    PDFAFlavour flavour = PDFAFlavour.PDFA_2_B;
    try (PDFAParser parser =
            Foundries.defaultInstance().createParser(new ByteArrayInputStream(pdf), flavour);
        PDFAValidator validator = Foundries.defaultInstance().createValidator(flavour, false)) {
      return validator.validate(parser).getTestAssertions().stream()
          .filter(assertion -> assertion.getStatus() == TestAssertion.Status.FAILED)
          .map(assertion -> assertion.getRuleId().getClause() + " " + assertion.getMessage())
          .distinct()
          .toList();
    }
  }
}
