package org.miej.study.analysis;

import org.miej.study.BandColumn;
import org.miej.study.stats.Effect;

/**
 * How one named measure differs from the control.
 *
 * @param pValue adjusted for all of the study's comparisons
 * @param controlSpread the standard deviation of the control's cells
 */
public record MeasureEffect(BandColumn column, Effect effect, double pValue, double controlSpread) {
  private static final double GREATEST_FACTOR = 4;

  /**
   * Whether a share of the control's mean says anything. It does not if that mean is near zero,
   * beside the cells' spread or the difference; if the interval reaches across zero; or of a
   * position.
   */
  public boolean hasShare() {
    double reach = effect.hasInterval() ? effect.reach() : 0;
    double control = effect.control().value();
    return column.kind() != BandColumn.Kind.POSITION
        && control > 2 * controlSpread
        && effect.other().value() - reach > 0
        && effect.other().value() + reach < GREATEST_FACTOR * control;
  }

  /** A difference in percent of the control's mean. */
  public double percent(double difference) {
    return 100 * difference / effect.control().value();
  }
}
