package org.miej.fdtd.library;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;
import org.miej.correct.network.CellShape;
import org.miej.correct.network.LibraryEntry;
import org.miej.correct.network.Permittivity;
import org.miej.fdtd.Ellipsoid;
import org.miej.fdtd.Experiment;
import org.miej.fdtd.Materials;
import org.miej.fdtd.MaxwellSolver;
import org.miej.fdtd.Medium;
import org.miej.fdtd.Mesh;
import org.miej.fdtd.MicroscopeOptions;
import org.miej.fdtd.RecordedSpectrum;
import org.miej.fdtd.Scene;
import org.miej.numerics.Doubles;
import org.miej.optics.Instrument;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.run.pass.OptionSpectra;
import org.miej.spectra.Axis;
import org.miej.spectra.Monitor;
import org.miej.spectra.Range;

/**
 * All that the entries of a library share. An entry follows from this and its number alone.
 *
 * @param options what the command that began the library was given, by key
 * @param medium the fitted poles; each entry scales them to its own k
 */
public record LibraryRecipe(Map<String, String> options, Medium medium, Mesh mesh) {
  public static final List<Option<?>> OPTIONS =
      List.of(
          MicroscopeOptions.MATERIAL,
          MicroscopeOptions.N0,
          MicroscopeOptions.SUBSTRATE,
          MicroscopeOptions.NA,
          MicroscopeOptions.RANGE,
          MicroscopeOptions.POINTS,
          MicroscopeOptions.MESH,
          MicroscopeOptions.DECAY);

  /** The largest cell of a library, which needs the most memory. */
  private static final Ellipsoid LARGEST = new Ellipsoid(7, 7, 7);

  private static final int CONCENTRATIONS = 51;

  /** The largest cell under these settings, which also chooses the poles and the mesh. */
  static Experiment trial(Settings settings, Consumer<String> warn) {
    OptionSpectra reader = OptionSpectra.of(MicroscopeOptions.MATERIAL, settings, warn);
    return new Experiment(LARGEST, Materials.of(settings, 1, reader::all), settings, 1);
  }

  static LibraryRecipe of(Settings settings, Experiment trial) {
    Map<String, String> options = new LinkedHashMap<>();
    OPTIONS.forEach(option -> options.put(option.key(), settings.text(option)));
    Scene scene = trial.scenes().get(0);
    return new LibraryRecipe(options, scene.media().get(0), scene.mesh());
  }

  Settings settings() {
    return new Settings(options);
  }

  /** A network needs even steps, so what lies between several ranges is solved too. */
  public Axis axis() {
    Range span = settings().get(MicroscopeOptions.RANGE).span();
    return Axis.even(span.low(), span.high(), settings().get(MicroscopeOptions.POINTS));
  }

  public Instrument instrument() {
    return Instrument.axial(settings().get(MicroscopeOptions.NA));
  }

  Scene scene(CellShape cell) {
    return new Scene(
        new Ellipsoid(cell.rx(), cell.ry(), cell.rz()),
        List.of(medium.withPeakK(cell.k())),
        settings().get(MicroscopeOptions.SUBSTRATE),
        true,
        instrument().na(),
        axis(),
        mesh,
        settings().get(MicroscopeOptions.DECAY));
  }

  /** Solves one entry, on one thread. */
  public LibraryEntry solve(int number, Monitor monitor) {
    CellShape cell = CellShape.numbered(number);
    RecordedSpectrum recording =
        MaxwellSolver.solve(scene(cell), 1, share -> monitor.stopIfCancelled());
    return new LibraryEntry(
        number, cell, rounded(recording.absorbance(1)), rounded(recording.absorption()));
  }

  /** The material as the networks take it. */
  public Permittivity permittivity() {
    Complex[] bands =
        Arrays.stream(axis().toArray())
            .mapToObj(nu -> medium.permittivity(nu).subtract(medium.background()))
            .toArray(Complex[]::new);
    double[] concentrations =
        Doubles.of(
            CONCENTRATIONS,
            i -> medium.concentrationFor(CellShape.LARGEST_K * i / (CONCENTRATIONS - 1)));
    return new Permittivity(
        settings().text(MicroscopeOptions.MATERIAL).replaceFirst("^.*[/\\\\]", ""),
        medium.background(),
        Arrays.stream(bands).mapToDouble(Complex::getReal).toArray(),
        Arrays.stream(bands).mapToDouble(Complex::getImaginary).toArray(),
        concentrations);
  }

  private static double[] rounded(double[] values) {
    return Doubles.map(values, value -> Math.round(value * 1e4) / 1e4);
  }
}
