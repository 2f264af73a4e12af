package org.miej.fiji;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.List;
import org.miej.command.image.Stacks;
import org.miej.command.image.Verdicts;
import org.miej.fiji.ui.Charts;
import org.miej.fiji.ui.Form;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.report.Chart;
import org.miej.result.Result;
import org.miej.spectra.Spectrum;
import org.miej.study.ClusterMap;
import org.miej.study.NamedBands;
import org.miej.study.Processing;
import org.miej.study.RegionRow;

/**
 * Plugins > MieJ > Tools > Cluster Map...: groups of like spectra, with a row and a mean for each.
 */
public final class Cluster_Map extends MenuCommand {
  private static final int WHITE = 0xffffff;

  public Cluster_Map() {
    super("Cluster Map...", Option.join(ClusterMap.OPTIONS, List.of(NamedBands.BANDS)));
  }

  @Override
  protected Form form(Call call) {
    call.info();
    return Form.of(
        "Groups the pixels by the shape of their spectra. It forms as many clusters as you ask for, even where there is one kind of matter: compare their mean spectra.",
        List.of(
            ClusterMap.CLUSTERS, Processing.DERIVATIVE, ClusterMap.NORMALISE, Processing.WITHIN),
        options());
  }

  @Override
  protected void check(Settings settings, Call call) {
    ClusterMap.processing(call.info(), settings);
    RegionRow.check(call.info(), settings);
  }

  @Override
  protected void run(Settings settings, Call call) {
    String title = call.image().getTitle();
    try (Result result = RegionRows.withoutPoorFits(call)) {
      ClusterMap map = ClusterMap.of(result, settings, call.monitor());
      List<RegionRow> rows = RegionRow.of(result, map.regions(), settings, call.monitor());
      RegionRows.add(rows, result.report().input(), call);
      Processing processing = ClusterMap.processing(result.info(), settings);
      List<Spectrum> means =
          rows.stream().map(row -> processing.of(row.name(), row.mean().toFloats())).toList();
      call.showMap(
          Verdicts.attach(picture(title + "-clusters", map, call.image()), result), "cluster");
      call.show(
          Charts.plot(title, Chart.ofSpectra("cluster spectra", processing.valueLabel(), means)));
    }
  }

  /** Each cluster has the colour of its line in the plot. */
  private static ImagePlus picture(String title, ClusterMap map, ImagePlus like) {
    int[] colours = new int[256];
    Arrays.setAll(colours, number -> number == 0 ? WHITE : Chart.colour(number - 1));
    ByteProcessor numbers = new ByteProcessor(like.getWidth(), like.getHeight());
    for (int pixel = 0; pixel < map.numbers().length; pixel++) {
      numbers.setf(pixel, map.numbers()[pixel]);
    }
    numbers.setColorModel(new IndexColorModel(8, colours.length, colours, 0, false, -1, 0));
    ImagePlus image = new ImagePlus(title, numbers);
    Stacks.calibrate(image, Stacks.info(like, Settings.DEFAULTS));
    return image;
  }
}
