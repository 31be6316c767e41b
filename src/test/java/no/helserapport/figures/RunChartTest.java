package no.helserapport.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import no.helserapport.document.RunChart;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunChartTest {
  /** Each series is written as + above the median, - below, = on it and . for a gap. */
  @ParameterizedTest
  @CsvSource({
    // Of 24 points, chance allows 8 in a row and needs 8 crossings.
    "++++++++---+---+---+---+, 0, false",
    "+++++++++---+---+---+---, 1, true",
    "+++---+++---+++---+++---, 0, true",
    "+++++++++--+--+--+------, 1, true",
    "-+++++++++--+--+--+-----, 1, false",
    "++++++++++++------------, 2, true",
    // A gap or a point on the median neither counts nor breaks a run: of 22, 7 are allowed.
    "-++++.=++++--+--+--+---=-, 1, false",
    // Nine points are too few to say anything.
    "++++=----, 0, false"
  })
  void aShiftIsARunTooLongOrTooFewCrossings(String series, int longRuns, boolean fewCrossings) {
    List<Double> values = new ArrayList<>();
    series.chars().forEach(sign -> values.add(sign == '.' ? null : "-=+".indexOf(sign) + 1.0));
    RunChart chart = RunChart.of(values);

    assertThat(chart.median()).isEqualTo(2);
    assertThat(chart.longRuns()).hasSize(longRuns);
    assertThat(chart.tooFewCrossings()).isEqualTo(fewCrossings);
  }
}
