package org.miej.fdtd.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.miej.fdtd.DispersiveMaterial;
import org.miej.fdtd.Ellipsoid;
import org.miej.fdtd.LabelStack;
import org.miej.fdtd.Medium;
import org.miej.fdtd.Mesh;
import org.miej.fdtd.SampleShape;
import org.miej.fdtd.Scene;
import org.miej.spectra.Axis;
import org.miej.spectra.ProteinReference;
import org.miej.spectra.Spectrum;

/** Cells that the networks have never seen: other shapes, made of other materials. */
final class Phantoms {
  static final Axis AXIS = Axis.even(1000, 4000, 376);

  /** Sugars, phosphates, beta sheet and lipids: the centre, and the most k over amide I's. */
  private static final double[][] BANDS = {
    {1030, 0.25}, {1085, 0.3}, {1240, 0.25}, {1628, 0.2}, {1740, 0.25}, {2852, 0.08}, {2925, 0.14}
  };

  private static final double VOXEL_UM = 0.125;

  /** Unlike the library's, a film of this protein has the reference as its absorbance. */
  static final Medium PROTEIN = protein();

  /**
   * A scene and its pure spectrum: the absorbance by Beer's law along the beam's axis.
   *
   * @param pathsUm through each of the scene's media
   */
  record Phantom(Scene scene, double[] pathsUm) {
    double[] pure() {
      double[] pure = new double[AXIS.size()];
      for (int m = 0; m < pathsUm.length; m++) {
        for (int i = 0; i < pure.length; i++) {
          double k = scene.media().get(m).index(AXIS.at(i)).getImaginary();
          pure[i] += 4e-4 * Math.PI * AXIS.at(i) * k * pathsUm[m] / Math.log(10);
        }
      }
      return pure;
    }
  }

  private interface Labels {
    int at(double x, double y, double z);
  }

  private Phantoms() {}

  private static Medium protein() {
    Spectrum reference = ProteinReference.spectrum();
    double[] k = new double[reference.values().length];
    Arrays.setAll(k, i -> reference.values()[i] / reference.axis().at(i));
    return DispersiveMaterial.ofBands(
            new Spectrum("protein", reference.axis(), k),
            1.34,
            0.25,
            DispersiveMaterial.USUAL_POLES)
        .fit()
        .apply(AXIS.range());
  }

  static Scene scene(SampleShape shape, Medium... media) {
    return new Scene(shape, List.of(media), 1, true, 0.6, AXIS, new Mesh(0.25, 0.125), 1e-6);
  }

  /** A Lorentz band that adds about so much to k. */
  static Medium.Pole band(double centre, double height) {
    double width = 40;
    return new Medium.Pole(2 * 1.34 * height * width / centre, 0, centre, width);
  }

  /** A flat ellipsoid, a cell of four lobes with a flat underside, or a dome with a nucleus. */
  static Phantom draw(String kind, Random random) {
    double n0 = between(1.3, 1.4, random);
    double k = between(0.12, 0.3, random);
    Medium body = material(n0, k, random);
    double rx = between(6, 10, random);
    double ry = between(6, 10, random);
    if (kind.equals("flat")) {
      double rz = between(0.8, 2, random);
      return new Phantom(scene(new Ellipsoid(rx, ry, rz), body), new double[] {2 * rz});
    }
    double height = VOXEL_UM * Math.round(between(3, 5, random) / VOXEL_UM);
    if (kind.equals("lobed")) {
      double depth = between(0.2, 0.35, random);
      Labels lobes =
          (x, y, z) -> {
            double rim = (1 + depth * Math.cos(4 * Math.atan2(y, x))) / (1 + depth);
            return Math.hypot(Math.hypot(x / rx, y / ry) / rim, z / height) < 1 ? 1 : 0;
          };
      return new Phantom(scene(stack(lobes, rx, ry, height), body), new double[] {height});
    }
    Ellipsoid dome = new Ellipsoid(rx, ry, height);
    Ellipsoid nucleus = new Ellipsoid(0.42 * rx, 0.42 * ry, 0.35 * height);
    Labels parts =
        (x, y, z) -> dome.materialAt(x, y, z) + nucleus.materialAt(x, y, z - 0.45 * height);
    return new Phantom(
        scene(stack(parts, rx, ry, height), body, material(n0 + 0.05, 1.2 * k, random)),
        new double[] {0.3 * height, 0.7 * height});
  }

  private static Medium material(double n0, double k, Random random) {
    List<Medium.Pole> poles = new ArrayList<>(PROTEIN.withPeakK(k).poles());
    for (double[] band : BANDS) {
      poles.add(band(band[0], k * band[1] * random.nextDouble()));
    }
    return new Medium(n0 * n0, poles);
  }

  private static SampleShape stack(Labels labels, double rx, double ry, double height) {
    int width = 2 * (int) Math.ceil(rx / VOXEL_UM);
    int depth = 2 * (int) Math.ceil(ry / VOXEL_UM);
    float[][] slices = new float[(int) Math.round(height / VOXEL_UM)][width * depth];
    for (int z = 0; z < slices.length; z++) {
      for (int p = 0; p < width * depth; p++) {
        int row = p / width;
        double x = Math.abs(p % width + 0.5 - width / 2.0) * VOXEL_UM;
        double y = Math.abs(row + 0.5 - depth / 2.0) * VOXEL_UM;
        slices[z][p] = labels.at(x, y, (z + 0.5) * VOXEL_UM);
      }
    }
    return new LabelStack(slices, width, VOXEL_UM, VOXEL_UM, VOXEL_UM);
  }

  private static double between(double low, double high, Random random) {
    return low + (high - low) * random.nextDouble();
  }
}
