package org.miej.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.miej.Cubes;
import org.miej.result.Result;

class BandDimensionTest {
  private static final SpectralImage SAMPLE =
      new SpectralImage(Result.plain(Cubes.read(Cubes.SAMPLE)), null);
  private static final RandomAccessibleInterval<FloatType> XYB = SAMPLE.data();

  /** As many bands as rows, about the amide bands. */
  private static final RandomAccessibleInterval<FloatType> SQUARE =
      Views.interval(XYB, new long[] {0, 0, 50}, new long[] {63, 47, 97});

  private static final double[] SQUARE_AXIS = Arrays.copyOfRange(SAMPLE.wavenumbers(), 50, 98);

  private final MieService mie = MieService.create();

  private SpectralImage wrapWhole(RandomAccessibleInterval<FloatType> image) {
    SpectralImage wrapped = mie.wrap(image, SAMPLE.wavenumbers());
    assertThat(new int[] {wrapped.width(), wrapped.height()}).containsExactly(64, 48);
    assertThat(wrapped.spectrum(50, 9)).isEqualTo(SAMPLE.spectrum(50, 9));
    return wrapped;
  }

  private static Iterable<String> notes(SpectralImage image) {
    return image.warnings();
  }

  @Test
  void dimensionsOfLengthOneAreIgnored() {
    RandomAccessibleInterval<FloatType> four = Views.addDimension(XYB, 5, 5);
    assertThat(notes(wrapWhole(four))).isEmpty();
    assertThat(notes(wrapWhole(Views.addDimension(Views.permute(four, 2, 3), 0, 0)))).isEmpty();
    assertThat(notes(wrapWhole(Views.moveAxis(four, 3, 0)))).isEmpty();
  }

  @Test
  void bandsThatComeFirstAreFoundByTheirNumber() {
    assertThat(notes(wrapWhole(Views.moveAxis(XYB, 2, 0))))
        .singleElement()
        .asString()
        .contains("along dimension 0");
  }

  @Test
  void bandsThatComeFirstAndEqualTheRowsMustBeNamed() {
    RandomAccessibleInterval<FloatType> bxy = Views.moveAxis(SQUARE, 2, 0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> mie.wrap(bxy, SQUARE_AXIS))
        .withMessageContainingAll("dimension 0 or 2", "wrap(image, wavenumbers, dimension)");
    assertThat(mie.wrap(bxy, SQUARE_AXIS, 0).spectrum(50, 9))
        .isEqualTo(Arrays.copyOfRange(SAMPLE.spectrum(50, 9), 50, 98));
  }

  @Test
  void bandsThatComeLastAndEqualTheRowsAreTakenWithANote() {
    SpectralImage image = mie.wrap(SQUARE, SQUARE_AXIS);
    assertThat(image.spectrum(50, 9)).isEqualTo(Arrays.copyOfRange(SAMPLE.spectrum(50, 9), 50, 98));
    assertThat(notes(image)).singleElement().asString().contains("dimension 1 or 2");
  }

  @Test
  void refusesASeriesAndADimensionThatIsNotThere() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> mie.wrap(Views.addDimension(XYB, 0, 1), SAMPLE.wavenumbers(), 2))
        .withMessageContaining("more than three dimensions");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> mie.wrap(Views.addDimension(XYB, 0, 1), SAMPLE.wavenumbers()))
        .withMessageContaining("more than three dimensions");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> mie.wrap(XYB, SAMPLE.wavenumbers(), 3))
        .withMessageContaining("no dimension 3");
  }
}
