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
  /**
   * Whether a share of the control's mean says anything. It does not if that mean is near zero,
   * beside the cells' spread or beside the difference; nor for a position.
   */
  public boolean hasShare() {
    double largest = Math.abs(effect.difference()) + (effect.hasInterval() ? effect.reach() : 0);
    return column.kind() != BandColumn.Kind.POSITION
        && effect.control().value() > Math.max(2 * controlSpread, largest);
  }

  /** A difference in percent of the control's mean. */
  public double percent(double difference) {
    return 100 * difference / effect.control().value();
  }
}
