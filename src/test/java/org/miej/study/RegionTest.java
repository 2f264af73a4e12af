package org.miej.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.miej.result.Result;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;

class RegionTest {
  @Test
  void touchingCellsAreApartAndWhatIsClearedIsNone() {
    float[][] spectra = new float[22 * 13][];
    for (int at = 0; at < spectra.length; at++) {
      double toCentre = Math.hypot(Math.abs(at % 22 - 10.5) - 4.5, at / 22 - 6);
      float cleared = at < 100 ? 0 : 0.7f;
      spectra[at] = toCentre < 5 ? new float[] {1, 2} : new float[] {cleared, cleared};
    }
    ArrayCube cube = new ArrayCube(CubeInfo.image(22, 13, Axis.of(1000, 1001)), spectra);
    List<Region> cells = Region.ofObjects(Result.plain(cube));
    assertThat(cells)
        .hasSize(2)
        .allSatisfy(cell -> assertThat(cell.pixels().length).isBetween(65, 85));
  }

  @Test
  void labelsComeInOrderOfValue() {
    List<Region> regions = Region.ofLabels(new float[] {10, 0, 2, Float.NaN, 10});
    assertThat(regions).extracting(Region::name).containsExactly("2", "10");
    assertThat(regions.get(1).pixels()).containsExactly(0, 4);
  }

  @Test
  void aMeanLeavesOutMaskedPixels() {
    float[][] spectra = {{1, 2}, {Float.NaN, Float.NaN}, {9, 9}, {3, 6}};
    ArrayCube cube = new ArrayCube(CubeInfo.image(4, 1, Axis.of(1000, 1001)), spectra);
    MeanSpectrum mean = MeanSpectrum.of(cube, new int[] {0, 1, 3}, Monitor.SILENT);
    assertThat(mean.values()).containsExactly(2, 4);
    assertThat(mean.spectra()).isEqualTo(2);
  }
}
