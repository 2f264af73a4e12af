package org.miej.fdtd.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.miej.correct.MapSpec;
import org.miej.correct.SharedOptions;
import org.miej.correct.Status;
import org.miej.correct.network.Network;
import org.miej.correct.network.ShapeFit;
import org.miej.correct.network.ShapeMaps;
import org.miej.correct.network.TrainedModel;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.run.CorrectionOptions;
import org.miej.run.Job;
import org.miej.run.Threads;
import org.miej.run.pass.SpectrumFiles;
import org.miej.run.plan.Plan;
import org.miej.run.plan.Preview;
import org.miej.spectra.Axis;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.Numbers;

/** Cell shapes from spectra: a list of solutions for a few, or the settings that map an image. */
public final class ShapeRun {
  /** The option 'na' of a correction, whose default here is the model's. */
  public static final Option<Optional<Double>> NA =
      Option.number(
              InstrumentOptions.NA.key(),
              InstrumentOptions.NA.label(),
              "Numerical aperture of the objective, which must be the model's; auto takes that.",
              0.6,
              0,
              0.99)
          .or("auto");

  public static final List<Option<?>> OPTIONS =
      List.of(
          Network.MODEL,
          NA,
          CorrectionOptions.MASK,
          Network.STARTS,
          CorrectionOptions.RANGE,
          CorrectionOptions.INPUT,
          CorrectionOptions.THREADS);

  /** The columns of {@link #solutions}. */
  public static final List<String> COLUMNS =
      List.of(
          "spectrum",
          "solution",
          "rx",
          "ry",
          "rz",
          "k",
          "misfit",
          "rx_min",
          "rx_max",
          "ry_min",
          "ry_max",
          "rz_min",
          "rz_max",
          "status");

  private static final int STARTS_FOR_LISTS = 32;

  private final Job job;
  private final Plan plan;
  private final ShapeFit fit;

  /** Checks that the model suits the job's spectra. */
  public ShapeRun(Job job, Monitor monitor) {
    this.job = job;
    plan = Plan.prepare(job, monitor);
    TrainedModel model = TrainedModel.of(job.settings().get(Network.MODEL), SpectrumFiles::text);
    fit = new ShapeFit(model, plan.outputInfo().requireAxis().ascending());
  }

  /** These settings as those of a correction by the network, with or without the shape's maps. */
  public static Settings asCorrection(Settings settings, boolean withMaps) {
    Map<String, String> given = new LinkedHashMap<>(settings.given());
    given.remove(NA.key(), NA.defaultText());
    return new Settings(given)
        .with(CorrectionOptions.METHOD, Network.NAME)
        .with(SharedOptions.MAPS, "none")
        .with(Network.SHAPE, Boolean.toString(withMaps));
  }

  /** A row for each distinct solution of each of the job's spectra. */
  public List<List<Object>> solutions(Monitor monitor) {
    CubeInfo info = job.cube().info();
    List<String> names =
        info.names().isEmpty()
            ? IntStream.rangeClosed(1, info.pixels()).mapToObj(Integer::toString).toList()
            : info.names();
    List<List<List<Object>>> rows = new ArrayList<>();
    names.forEach(name -> rows.add(new ArrayList<>()));
    AtomicInteger done = new AtomicInteger();
    Threads.of(job.settings())
        .forEach(
            info.pixels(),
            monitor,
            i -> {
              // The virtual microscope writes the true absorption beside the absorbance.
              if (!names.get(i).equals("absorption") || !names.contains("absorbance")) {
                rows.get(i).addAll(solutions(names.get(i), job.cube().spectrum(i)));
              }
              monitor.progress("Fitting", done.incrementAndGet(), info.pixels());
            });
    return rows.stream().flatMap(List::stream).toList();
  }

  /** The rows of one spectrum with the job's bands; one of NaN if the spectrum is invalid. */
  public List<List<Object>> solutions(String name, float[] spectrum) {
    Preview preview = plan.preview(spectrum);
    if (preview.status() == Status.INVALID) {
      Object[] row = new Object[COLUMNS.size()];
      Arrays.fill(row, Float.NaN);
      row[0] = name;
      row[row.length - 1] = Status.INVALID.code();
      return List.of(List.of(row));
    }
    Axis axis = preview.axis();
    double[] ascending =
        Arrays.stream(axis.ascendingOrder()).mapToDouble(i -> preview.raw()[i]).toArray();
    ShapeFit.Ranking result =
        fit.fit(ascending, job.settings().get(Network.STARTS).orElse(STARTS_FOR_LISTS));
    Status status = result.familiar() ? preview.status() : Status.POOR_FIT;
    Map<MapSpec, Double> maps = ShapeMaps.values(result);
    List<List<Object>> rows = new ArrayList<>();
    for (ShapeFit.FittedCell solution : result.solutions()) {
      List<Object> row = new ArrayList<>(List.of(name, rows.size() + 1));
      Arrays.stream(solution.cell().toArray()).forEach(value -> row.add(rounded(value)));
      row.add(rounded(solution.misfit()));
      ShapeMaps.RANGES.forEach(map -> row.add(rounded(maps.getOrDefault(map, Double.NaN))));
      row.add(status.code());
      rows.add(row);
    }
    return rows;
  }

  private static double rounded(double value) {
    return Double.parseDouble(Numbers.rounded(value, 4));
  }
}
