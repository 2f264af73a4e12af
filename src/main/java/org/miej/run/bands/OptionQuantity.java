package org.miej.run.bands;

import java.util.List;
import org.miej.spectra.Axis;
import org.miej.spectra.Numbers;
import org.miej.spectra.Quantity;

/**
 * Whether spectra that an option names are what their label says. They pass the input's checks, and
 * a few more, since no status could later flag them.
 */
public final class OptionQuantity {
  private static final String REPLACE =
      " Put infrared absorbance in its place, as the instrument's software computes it against a background.";
  private static final String RETITLE =
      " Export it again as absorbance, with bands of up to about 1 on a baseline near 0. Or, if it is transmittance or came off a reflecting slide, end its title in a table with (transmittance) or (%T).";
  private static final String AS_ABSORBANCE = ", end its title in a table with (absorbance).";

  private final Quantity label;
  private final SpectralShape shape;
  private final boolean signed;

  /**
   * @param signed whether a difference of two spectra would serve
   */
  public OptionQuantity(Quantity label, Axis axis, List<float[]> sample, boolean signed) {
    this.label = label;
    this.signed = signed;
    shape = SpectralShape.of(axis, sample);
  }

  /** Why a file with this mean is refused, as the end of a sentence and a cure; or nothing. */
  public String refusal() {
    return refusal(shape.stands());
  }

  /** The same for one spectrum among several. */
  public String refusalOfOne() {
    // The noisy tops of saturated bands pass for dips, in a spectrum that is no transmittance.
    boolean thick = shape.highest() > InputQuantity.HIGHEST_FRACTION && !shape.hangs();
    return refusal(thick || shape.stands());
  }

  /** Whether it has no label, and could be a weak single beam as well as absorbance. */
  public boolean isDoubtful() {
    return label == Quantity.UNLABELLED && shape.bandsPointDown() && shape.hangs();
  }

  private String refusal(boolean likeAbsorbance) {
    boolean converted = InputQuantity.ofLabel(label) != InputQuantity.ABSORBANCE;
    boolean plain = label == Quantity.UNLABELLED || label == Quantity.ABSORBANCE;
    Quantity taken = plain && likeAbsorbance ? Quantity.ABSORBANCE : label;
    String doubt = InputQuantity.doubt(taken, shape);
    if (plain && shape.swingsAboutZero()) {
      if (!signed) {
        return doubt + REPLACE;
      }
      // A derivative's lobes cancel; those of a difference seldom do.
      return label == Quantity.UNLABELLED && shape.sumsToZero()
          ? doubt + REPLACE + " If it is a difference of two such spectra" + AS_ABSORBANCE
          : "";
    }
    double clearFraction = shape.clearLevel() / (label == Quantity.TRANSMITTANCE ? 1 : 100);
    if (converted && shape.stands() && clearFraction < SpectralShape.LEAST_CLEAR_FRACTION) {
      return "is labelled as "
          + label.label()
          + ", but has bands that rise from a low level. If it is absorbance"
          + AS_ABSORBANCE;
    }
    if (!doubt.isEmpty()) {
      return doubt + (InputQuantity.isRuledOut(label) ? REPLACE : RETITLE);
    }
    // Strong scatter can lift absorbance so, and then the label is believed.
    boolean believed = label == Quantity.ABSORBANCE && shape.bandsPointUp();
    if ((plain && !believed && shape.hangsFromOne()) || (isDoubtful() && shape.fades())) {
      return (label == Quantity.ABSORBANCE ? "is labelled as absorbance, but " : "")
          + "has bands that hang from a level of "
          + Numbers.rounded(shape.clearLevel(), 3)
          + ", like transmittance, reflectance or a single beam."
          + RETITLE;
    }
    return "";
  }
}
