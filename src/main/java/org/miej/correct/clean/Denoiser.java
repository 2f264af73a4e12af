package org.miej.correct.clean;

import java.util.Arrays;
import org.miej.correct.Corrector;
import org.miej.correct.Reason;
import org.miej.numerics.Octaves;

/**
 * Takes fine detail from a spectrum wherever neither it nor the next coarser detail stands above
 * the noise. So a band keeps its tip, and with it the noise of its own width. What is broad stays
 * however weak it is. Immutable.
 */
public final class Denoiser {
  /** Longer periods are never touched. They make nine tenths of a band that is 40 1/cm wide. */
  private static final double LONGEST_PERIOD_PER_CM = 66;

  /** A shorter stretch between gaps does not show its noise, and stays as it is. */
  private static final int FEWEST_BANDS = 24;

  /** In deviations of the noise: detail below this goes. */
  private static final double SHUT = 2.5;

  /** Detail above this stays whole. */
  private static final double OPEN = 3.5;

  private final boolean[] observed;
  private final int octaves;
  private final NoiseProfile profile;

  /** For an even axis, of whose bands those that bridge a gap are not observed. */
  public Denoiser(double stepPerCm, boolean[] observed) {
    this.observed = observed;
    int count = 0;
    while ((4L << count) * stepPerCm <= LONGEST_PERIOD_PER_CM && (4L << count) < observed.length) {
      count++;
    }
    octaves = count;
    profile = new NoiseProfile(stepPerCm, octaves + 1);
  }

  /** The worker's spectra lose their noise as a last step. Its maps and statuses stay. */
  public Corrector.Worker after(Corrector.Worker worker) {
    return block -> {
      worker.correct(block);
      for (int spectrum = 0; spectrum < block.count(); spectrum++) {
        // Such a spectrum is promised back as it was measured.
        if (block.reason(spectrum) != Reason.UNLIKE_EXAMPLES) {
          apply(block.corrected(spectrum));
        }
      }
    };
  }

  /** Works in place, on each observed stretch alone. */
  void apply(double[] spectrum) {
    int first = 0;
    for (int end = 0; end <= spectrum.length; end++) {
      if (end == spectrum.length || !observed[end] || !Double.isFinite(spectrum[end])) {
        if (end - first >= FEWEST_BANDS) {
          double[] stretch = Arrays.copyOfRange(spectrum, first, end);
          denoise(stretch);
          System.arraycopy(stretch, 0, spectrum, first, stretch.length);
        }
        first = end + 1;
      }
    }
  }

  private void denoise(double[] stretch) {
    double[][] details = Octaves.of(stretch, octaves + 1);
    double[][] noise = profile.of(details);
    for (int octave = 0; octave < octaves; octave++) {
      double[] gate = new double[stretch.length];
      for (int band = 0; band < stretch.length; band++) {
        double own = inDeviations(details[octave][band], noise[octave][band]);
        double coarser = inDeviations(details[octave + 1][band], noise[octave + 1][band]);
        double evidence = Math.sqrt(own * own + coarser * coarser);
        open(gate, band, 2 << octave, Math.min(1, (evidence - SHUT) / (OPEN - SHUT)));
      }
      for (int band = 0; band < stretch.length; band++) {
        stretch[band] -= (1 - gate[band]) * details[octave][band];
      }
    }
  }

  private static double inDeviations(double detail, double noise) {
    return noise > 0 ? detail / noise : OPEN;
  }

  /** A band's detail has side lobes, so the gate opens around it too, and shuts with no step. */
  private static void open(double[] gate, int centre, int reach, double share) {
    if (share > 0) {
      int last = Math.min(gate.length - 1, centre + reach);
      for (int band = Math.max(0, centre - reach); band <= last; band++) {
        double taper = Math.min(1, 2 - 2.0 * Math.abs(band - centre) / (reach + 1));
        gate[band] = Math.max(gate[band], share * taper);
      }
    }
  }
}
