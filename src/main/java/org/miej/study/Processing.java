package org.miej.study;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.miej.io.cube.Blocks;
import org.miej.numerics.Doubles;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.BlankedCube;
import org.miej.result.Heap;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.PlaneCube;
import org.miej.spectra.Quantity;
import org.miej.spectra.RangeSet;
import org.miej.spectra.Spectrum;

/** Differentiates, cuts and normalises spectra, in that order. Immutable. */
public final class Processing {
  public static final Option<String> DERIVATIVE =
      Option.choice(
          "derivative",
          "Derivative",
          "The second derivative parts overlapping bands, which then point down, and takes away a sloping baseline.",
          "none",
          "second");
  public static final Option<String> NORMALISE = normalise("none", "vector", "amide_I");
  public static final Option<Integer> WINDOW =
      Option.integer(
          "window",
          "Window (bands)",
          "How many neighbouring bands the derivative is smoothed over; an odd number.",
          9,
          3,
          101);
  public static final Option<Optional<RangeSet>> WITHIN =
      Option.text(
              "within",
              "Within (1/cm)",
              "The wavenumbers to keep, such as 1000-1800,2800-3000.",
              "",
              RangeSet::parse)
          .or("all");
  public static final List<Option<?>> OPTIONS = List.of(DERIVATIVE, NORMALISE, WINDOW, WITHIN);

  private static final int BLOCK = 256;

  private final CubeInfo input;
  private final CubeInfo output;
  private final int[] kept;
  private final @Nullable SecondDerivative derivative;
  private final String normalise;

  private Processing(CubeInfo info, Settings settings) {
    Axis axis = info.requireAxis();

    input = info;
    kept = axis.bandsIn(settings.get(WITHIN).orElse(RangeSet.of(axis.range())));
    normalise = settings.get(NORMALISE);
    if (kept.length < 2) {
      throw new BadInputException(
          "The option 'within' leaves fewer than two of the spectra's "
              + axis
              + ". Give limits within those.");
    } else if (settings.get(WINDOW) % 2 == 0) {
      throw new BadInputException("The option 'window' is even. Give an odd number, such as 9.");
    } else if (normalise.equals("amide_I")) {
      requireAmide(info);
    }
    derivative =
        settings.isDefault(DERIVATIVE) ? null : SecondDerivative.over(axis, settings.get(WINDOW));
    CubeInfo cut = info.withAxis(axis.select(kept));
    output = derivative == null ? cut : cut.withQuantity(Quantity.DERIVATIVE);
  }

  /** Refuses settings that do not suit the cube. */
  public static Processing on(CubeInfo info, Settings settings) {
    return new Processing(info, settings);
  }

  /** The option, with the first of its words as the default. */
  static Option<String> normalise(String... words) {
    return Option.choice(
        "normalise",
        "Normalise",
        "Takes away the effect of thickness: vector gives each spectrum a sum of squares of 1, and amide_I divides by that band's height above a straight baseline.",
        words);
  }

  private static void requireAmide(CubeInfo info) {
    RangeSet amide = NamedBand.AMIDE_I.range();
    if (!NamedBands.suits(info.quantity()) || !NamedBands.covers(info.requireAxis(), amide)) {
      throw new BadInputException(
          "Normalising to amide I needs absorbance throughout "
              + amide
              + " 1/cm, which these spectra lack. Set the option 'normalise' to vector.");
    }
  }

  /** What the values then are, for the axis of a plot. */
  public String valueLabel() {
    String label =
        switch (output.quantity()) {
          case UNLABELLED, OTHER -> "value";
          case DERIVATIVE -> derivative == null ? "derivative" : "second derivative";
          default -> output.quantity().label().replace('-', ' ');
        };
    return Character.toUpperCase(label.charAt(0))
        + label.substring(1)
        + (normalise.equals("none") ? "" : ", normalised");
  }

  /** A view of the cube that this was made for. Closing it leaves that cube open. */
  Cube of(Cube cube) {
    return new Cube() {
      @Override
      public CubeInfo info() {
        return output;
      }

      @Override
      public void read(int firstPixel, int count, float[][] into) {
        float[][] spectra = new float[Math.min(count, BLOCK)][input.bands()];
        Band amide = amide();
        for (int i = 0; i < count; i++) {
          if (i % BLOCK == 0) {
            cube.read(firstPixel + i, Math.min(BLOCK, count - i), spectra);
          }
          process(spectra[i % BLOCK], amide, into[i]);
        }
      }
    };
  }

  /** All the processed spectra of the cube that this was made for. */
  public PlaneCube inMemory(Cube cube, Monitor monitor) {
    if (!Heap.hasRoom(output, 1)) {
      throw new BadInputException(
          "There is too little memory for the processed spectra. Keep fewer bands with the option 'within', or give Java more.");
    }
    PlaneCube planes = new PlaneCube(output, new float[output.bands()][output.pixels()]);
    Blocks.ofSpectra(
        of(cube),
        (first, count, spectra) -> {
          monitor.stopIfCancelled();
          monitor.progress("Processing", first, output.pixels());
          planes.write(first, count, spectra);
        });
    return planes;
  }

  /** One spectrum on the axis that this was made for. */
  public Spectrum of(String name, float[] spectrum) {
    float[] values = new float[kept.length];
    process(spectrum, amide(), values);
    return new Spectrum(name, output.requireAxis(), Doubles.of(values));
  }

  private @Nullable Band amide() {
    return normalise.equals("amide_I")
        ? new Band(input.requireAxis(), NamedBand.AMIDE_I.range(), true)
        : null;
  }

  private void process(float[] spectrum, @Nullable Band amide, float[] into) {
    double[] values = Doubles.of(spectrum);
    double squares = 0;
    for (int i = 0; i < kept.length; i++) {
      into[i] = derivative == null ? spectrum[kept[i]] : (float) derivative.at(kept[i], values);
      squares += Float.isFinite(into[i]) ? (double) into[i] * into[i] : 0;
    }
    if (normalise.equals("none") && derivative == null) {
      return;
    }
    double divisor =
        amide != null ? amide.height(values) : normalise.equals("vector") ? Math.sqrt(squares) : 1;
    // All that is left of a cleared pixel is rounding, which must not become a spectrum.
    boolean known = divisor > 0 && !BlankedCube.isBlank(spectrum);
    for (int i = 0; i < kept.length; i++) {
      into[i] = known ? (float) (into[i] / divisor) : Float.NaN;
    }
  }
}
