package org.miej.simulate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.miej.numerics.Doubles;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Settings;
import org.miej.simulate.Microscope.Material;
import org.miej.simulate.RandomStream.Purpose;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.ProteinReference;
import org.miej.spectra.Range;

/**
 * A simulated image of twelve flat cells from one culture. Lipid, sugar and nucleic acid each vary
 * by 10% from cell to cell, and by 3% from image to image (standard deviations).
 */
public final class CultureImage implements Slide {
  public static final Settings OPTICS =
      Settings.of("na", "0.62", "illumination", "cone", "obscuration", "0.45");

  private static final int COLUMNS = 4;
  private static final int ROWS = 3;
  private static final double PITCH_UM = 22;
  private static final double PIXEL_UM = 2.75;

  /** Lipid, sugar and nucleic acid, as bands with a centre, a half width and a height. */
  private static final double[][][] PARTS = {
    {{1170, 20, 0.05}, {1465, 10, 0.05}, {1742, 11, 0.17}, {2852, 9, 0.16}, {2922, 13, 0.25}},
    {{1030, 16, 0.15}, {1081, 14, 0.12}, {1152, 12, 0.07}},
    {{1085, 18, 0.07}, {1240, 20, 0.06}, {1715, 12, 0.02}}
  };

  private final List<Cell> cells = new ArrayList<>();
  private final List<Material> materials = new ArrayList<>();

  private CultureImage(SimulatedBands bands, double[] amounts, double radiusUm, int seed) {
    RandomStream random = new RandomStream(seed, Purpose.SET, 0);
    Chemistry chemistry = new Chemistry(bands.material(), bands.reference(), 0, random);
    double[] ofImage =
        Doubles.of(PARTS.length, part -> amounts[part] * (1 + 0.03 * random.normal()));
    for (int i = 0; i < COLUMNS * ROWS; i++) {
      int row = i / COLUMNS;
      cells.add(
          new Cell(
              (i % COLUMNS + 0.5) * PITCH_UM + random.between(-1, 1),
              (row + 0.5) * PITCH_UM + random.between(-1, 1),
              radiusUm * random.between(0.88, 1.12),
              false,
              random));
      double[] pure = bands.reference().clone();
      for (int part = 0; part < PARTS.length; part++) {
        double amount = ofImage[part] * (1 + 0.1 * random.normal());
        for (double[] line : PARTS[part]) {
          for (int band = 0; band < pure.length; band++) {
            double distance = (bands.material().at(band) - line[0]) / line[1];
            pure[band] += amount * line[2] / (1 + distance * distance);
          }
        }
      }
      double peak = Doubles.max(pure);
      double n0 = random.between(1.28, 1.45);
      Material cytoplasm =
          new Material(
              Doubles.map(pure, value -> value / peak), n0, random.between(0.35, 0.7) * (n0 - 1));
      // Droplets of one size would make small cells richer in lipid, so there are none.
      materials.addAll(List.of(cytoplasm, chemistry.nucleus(cytoplasm, random), cytoplasm));
    }
  }

  /** With the usual amounts of lipid and sugar times factors, and cells of about this radius. */
  public static Cube measured(double lipid, double sugar, double radiusUm, int seed) {
    SimulatedBands bands =
        SimulatedBands.of(ProteinReference.spectrum(), new Range(1000, 3100), 12, 6);
    int side = (int) Math.round(PITCH_UM / PIXEL_UM);
    CubeInfo info =
        CubeInfo.image(COLUMNS * side, ROWS * side, bands.recorded())
            .withPixelSize(PIXEL_UM, PIXEL_UM);
    SimulationBuilder builder = new SimulationBuilder(info);
    new SimulatedImage(bands, info, InstrumentOptions.candidates(OPTICS).get(0), 12, 0, 0)
        .paint(
            new CultureImage(bands, new double[] {lipid, sugar, 1}, radiusUm, seed),
            builder,
            Monitor.SILENT);
    for (int i = 0; i < info.pixels(); i++) {
      builder.disturbLight(i, 0.001, 0.002, new RandomStream(seed, Purpose.NOISE, i));
    }
    return builder.finish().measured();
  }

  @Override
  public List<Material> materials() {
    return materials;
  }

  @Override
  public double heightUm() {
    return cells.stream().mapToDouble(Cell::topUm).max().orElseThrow();
  }

  @Override
  public @Nullable Column at(double x, double y) {
    for (int place = 0; place < cells.size(); place++) {
      Column column = cells.get(place).at(x, y, place);
      if (column != null) {
        return column;
      }
    }
    return null;
  }
}
