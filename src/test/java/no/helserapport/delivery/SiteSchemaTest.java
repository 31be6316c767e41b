package no.helserapport.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import no.helserapport.support.Resources;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;

class SiteSchemaTest {
  private static final String STYLESHEET =
      """
      <xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
          xmlns:n="http://www.npr.no/xmlstds/59_0_0_ord" exclude-result-prefixes="n">
        <xsl:template match="@*|*"><xsl:copy><xsl:apply-templates select="@*|*"/></xsl:copy></xsl:template>
        %s
      </xsl:stylesheet>
      """;
  private static final String RENAME =
      """
      <xsl:template match="n:Episode/@innmateHast"><xsl:attribute name="hastegrad"><xsl:value-of select="."/></xsl:attribute></xsl:template>
      <xsl:template match="n:Enhet/@enhetLokal"><xsl:attribute name="enhetNavn"><xsl:value-of select="."/></xsl:attribute></xsl:template>
      """;

  @Test
  void aStylesheetAndTheSitesSchemaCloseTheGapToANewerFormat() throws Exception {
    try (TestSite site = Clinic.open()) {
      site.write(
          "xsd/npr/ord.xsd",
          Resources.text("registries/npr-ord.xsd")
              .replace("58_0_1", "59_0_0")
              .replace("innmateHast", "hastegrad"));
      site.write(
          "xsd/npr/npr-felles.xsd",
          Resources.text("registries/npr-felles.xsd").replace("enhetLokal", "enhetNavn"));
      String export = "npr --unit HF --schema-dir " + site.path("xsd");
      String newer = export + " --message-version 59.0.0";

      Delivered.by(site, export).refuses(1, "has no schema for NPR_ORD, NPR_IDE", "59_0_0_ord");
      Delivered.by(site, newer)
          .refuses(1, "NPR_ORD is not valid against the site's schema ord.xsd", "enhetLokal");
      site.write("data/xslt/NPR_ORD.xsl", "<xsl:stylesheet");
      Delivered.by(site, newer).refuses(2, "NPR_ORD.xsl is not an XSLT 1.0 stylesheet");
      site.write(
          "data/xslt/NPR_ORD.xsl", STYLESHEET.formatted("<xsl:template match='n:Pasienter'/>"));
      Delivered.by(site, newer).refuses(2, "must keep the empty element Pasienter");
      site.write("data/xslt/NPR_ORD.xsl", STYLESHEET.formatted(RENAME));
      Delivered delivery = Delivered.by(site, newer).succeeds();

      assertThat(delivery.values("NPR_ORD", "//Episode/@hastegrad")).containsExactly("4", "4", "4");
      assertThat(delivery.values("NPR_ORD", "//Enhet/@enhetNavn")).contains("Fjord & fjell HF");
      assertThat(
              delivery.listed("files", "type", "serial", "version", "validatedAgainstSiteSchema"))
          .containsExactly("NPR_ORD 1 59.0.0 true", "NPR_IDE 2 59.0.0 false");
      assertThat(delivery.entry("NPR_ORD").get("stylesheet").asString()).isEqualTo("NPR_ORD.xsl");
    }
  }

  @Test
  void oneRunListsEveryDistinctErrorInEveryMessage() throws Exception {
    try (TestSite site = Clinic.open()) {
      String stylesheet = STYLESHEET.replace("59_0_0", "58_0_1");
      site.write(
          "data/xslt/NPR_ORD.xsl",
          stylesheet.formatted(
              """
          <xsl:template match="n:Episode/@innDatoTid"><xsl:attribute name="innDatoTid">kl. <xsl:value-of select="."/></xsl:attribute></xsl:template>
          <xsl:template match="n:Episode[@episodeID != 'E1']/@debitor"><xsl:attribute name="betaler">1</xsl:attribute></xsl:template>
          <xsl:template match="n:Episode[@episodeID = 'E3']/n:Tilstand/n:Kode"/>
          """));
      site.write("data/xslt/NPR_IDE.xsl", stylesheet.formatted("<xsl:template match='@fid'/>"));
      Delivered refused =
          Delivered.by(site, "npr --unit HF")
              .refuses(1, "NPR_ORD is not valid", "4 distinct", "NPR_IDE is not valid");

      assertThat(refused.outcome().err())
          .containsPattern(
              "NPR_ORD: Episode/@innDatoTid, 3 times, first at episodeID E. of patient P")
          .contains(
              "Episode/@betaler, 2 times",
              "Episode/@debitor, 2 times",
              "Tilstand, 1 time, first at episodeID E3 of patient P2",
              "NPR_IDE: PasientIdent/@fid, 2 times");
    }
  }

  @Test
  void aValidatorsComplaintNeverQuotesAPersonNumber() throws Exception {
    try (TestSite site = Clinic.open()) {
      site.write(
          "xsd/ide.xsd",
          Resources.text("registries/npr-ide.xsd")
              .replace("\"fid\" type=\"tekst\"", "\"fid\" type=\"orgnr\""));
      site.write("xsd/npr-felles.xsd", Resources.text("registries/npr-felles.xsd"));
      Delivered delivery =
          Delivered.by(site, "npr --unit A --schema-dir " + site.path("xsd"))
              .refuses(1, "NPR_IDE is not valid");
      assertThat(delivery.outcome().err()).doesNotContain(Clinic.FIRST_NUMBER);
    }
  }
}
