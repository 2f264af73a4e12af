package org.miej.study.output;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.miej.report.Ticks;
import org.miej.spectra.Numbers;
import org.miej.study.stats.Effect;

/** Differences and p-values as a reader sees them. */
final class EffectText {
  private static final double LEAST_P = 1e-4;

  private EffectText() {}

  static String signed(double value) {
    return Double.isFinite(value) ? (value > 0 ? "+" : "") + Ticks.label(value, 2) : "";
  }

  static String number(double value) {
    return Double.isFinite(value) ? Ticks.label(value, Math.abs(value) < 100 ? 3 : 5) : "";
  }

  static String pValue(double p) {
    return p < LEAST_P
        ? "< " + Numbers.exact(LEAST_P)
        : Double.isFinite(p) ? Numbers.rounded(p, 2) : "";
  }

  /** Such as "+12% (+3% to +21%)". */
  static String interval(Effect effect, DoubleUnaryOperator scale, String unit) {
    DoubleFunction<String> text = value -> signed(scale.applyAsDouble(value)) + unit;
    if (!effect.hasInterval()) {
      return Double.isFinite(effect.difference()) ? text.apply(effect.difference()) : "";
    }
    return "%s (%s to %s)"
        .formatted(
            text.apply(effect.difference()), text.apply(effect.low()), text.apply(effect.high()));
  }
}
