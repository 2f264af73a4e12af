package org.miej.fiji;

import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.ResultsTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.miej.command.CorrectScattering;
import org.miej.command.image.Stacks;
import org.miej.compare.CompareOptions;
import org.miej.compare.Comparison;
import org.miej.compare.ComparisonCharts;
import org.miej.compare.ComparisonFiles;
import org.miej.compare.ComparisonRow;
import org.miej.correct.SharedOptions;
import org.miej.fiji.ui.Charts;
import org.miej.fiji.ui.Form;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.run.CorrectionOptions;
import org.miej.run.Job;
import org.miej.run.folder.FolderRun;
import org.miej.run.pass.OptionSpectra;
import org.miej.spectra.Cube;

/** Plugins > MieJ > Simulation > Compare Methods...: on the selection, or else the whole stack. */
public final class Compare_Methods extends MenuCommand {
  private static final Option<String> TRUTH =
      Option.name(
          "truth",
          "Pure spectra",
          "The title of the open stack of pure spectra, or none; auto is NAME-pure if that is open.",
          "auto",
          "none");

  private static final List<Option<?>> OWN =
      List.of(TRUTH, Retrieve_Sphere_Index.OUT, FolderRun.OVERWRITE);

  private static final List<Option<?>> BASIC =
      List.of(
          CompareOptions.METHODS,
          CorrectionOptions.REFERENCE,
          InstrumentOptions.MICROSCOPE,
          InstrumentOptions.NA,
          CompareOptions.SPECTRA,
          TRUTH);

  /** A method's own options are too many for a dialog; a macro may give them. */
  private static final List<Option<?>> ADVANCED =
      List.of(
          InstrumentOptions.ILLUMINATION,
          InstrumentOptions.OBSCURATION,
          InstrumentOptions.MODE,
          CorrectionOptions.MASK,
          CorrectionOptions.RANGE,
          CorrectionOptions.INPUT,
          SharedOptions.ITERATIONS,
          SharedOptions.WEIGHTS,
          CorrectionOptions.THREADS,
          Retrieve_Sphere_Index.OUT,
          FolderRun.OVERWRITE);

  public Compare_Methods() {
    super("Compare Methods...", Option.join(CompareOptions.ALL, OWN));
  }

  @Override
  protected Form form(Call call) {
    call.info();
    ImagePlus image = call.image();

    return Form.of(
            "Runs each method on the same spectra of "
                + (image.getRoi() == null ? "the image" : "the selection")
                + ". The methods are: "
                + String.join(", ", CorrectionOptions.METHOD.words())
                + ".",
            BASIC,
            ADVANCED)
        .suggesting(TRUTH, CorrectionForm.stacksLike(image))
        .suggesting(CorrectionOptions.MASK, CorrectionForm.overlays(image));
  }

  @Override
  protected void check(Settings settings, Call call) {
    CompareOptions.check(settings);
    truth(settings, call);
    files(settings, call);
  }

  @Override
  protected void run(Settings settings, Call call) {
    String name = call.image().getTitle();
    Comparison comparison;
    try (Job job = CorrectScattering.selectedJob(call.image(), settings);
        Cube truth =
            truth(settings, call).map(pure -> Stacks.cube(pure, Settings.DEFAULTS)).orElse(null)) {
      OptionSpectra reader = OptionSpectra.of(TRUTH, settings, call::log);
      Cube pure = truth == null ? null : reader.absorbance(truth, "The stack of pure spectra");
      comparison = Comparison.run(job, pure, call.monitor());
    }
    files(settings, call).ifPresent(files -> files.write(comparison));
    comparison.warnings().forEach(call::log);
    ComparisonCharts charts = new ComparisonCharts(comparison);
    List<ComparisonRow> entries = comparison.entries();
    call.show(Charts.plot(name, charts.means()));
    call.show(Charts.stack(name + "-spectra", entries.stream().map(charts::spectra).toList()));
    call.show(Charts.stack(name + "-pca", entries.stream().map(charts::scores).toList()));
    for (ComparisonRow entry : entries) {
      ResultsTable table = call.addRow(name + ":" + entry.name());
      for (String column : comparison.columns()) {
        table.addValue(column, entry.figure(column));
      }
    }
  }

  private static Optional<ImagePlus> truth(Settings settings, Call call) {
    return switch (settings.get(TRUTH)) {
      case "none" -> Optional.empty();
      case "auto" ->
          Optional.ofNullable(
              WindowManager.getImage(call.image().getTitle() + Simulate_Cells.PURE));
      default -> Optional.of(call.image(settings.get(TRUTH)));
    };
  }

  private static Optional<ComparisonFiles> files(Settings settings, Call call) {
    List<Path> inputs = new ArrayList<>(Retrieve_Sphere_Index.sources(call.image()));
    inputs.addAll(settings.files(CompareOptions.ALL));
    return settings
        .get(Retrieve_Sphere_Index.OUT)
        .map(to -> new ComparisonFiles(to, settings.get(FolderRun.OVERWRITE), inputs));
  }
}
