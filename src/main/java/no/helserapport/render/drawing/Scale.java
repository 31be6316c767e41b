package no.helserapport.render.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import no.helserapport.document.CellText;

/** A value axis with round ticks, which always includes zero. */
record Scale(double low, double high, double step) {
  private static final int TICKS = 6;

  static Scale covering(DoubleSummaryStatistics values, boolean wholeNumbers) {
    double least = Math.min(0, values.getMin());
    double most = Math.max(0, values.getMax());
    double rough = most > least ? (most - least) / TICKS : 1;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double round =
        DoubleStream.of(1, 2, 5).filter(n -> n * power >= rough).findFirst().orElse(10) * power;
    double step = wholeNumbers ? Math.max(1, round) : round;
    double low = Math.floor(least / step) * step;
    return new Scale(low, Math.max(low + step, Math.ceil(most / step) * step), step);
  }

  List<Double> ticks() {
    return LongStream.rangeClosed(Math.round(low / step), Math.round(high / step))
        .mapToObj(n -> n * step)
        .toList();
  }

  /** How far along an axis of the given length the value lies. */
  int along(double value, int length) {
    return (int) Math.round((value - low) / (high - low) * length);
  }

  String label(double tick) {
    int decimals = (int) Math.max(0, -Math.floor(Math.log10(step)));
    return String.format(CellText.BOKMAL, "%,." + decimals + "f", tick);
  }
}
