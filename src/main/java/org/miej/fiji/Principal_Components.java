package org.miej.fiji;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.miej.command.image.Stacks;
import org.miej.command.image.Verdicts;
import org.miej.fiji.table.TableWindow;
import org.miej.fiji.ui.Charts;
import org.miej.fiji.ui.Form;
import org.miej.fiji.ui.Windows;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.report.Palette;
import org.miej.result.Result;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Range;
import org.miej.study.ClusterMap;
import org.miej.study.ComponentMaps;
import org.miej.study.ComponentMaps.Component;
import org.miej.study.Processing;
import org.miej.study.design.DesignOptions;
import org.miej.study.table.GroupCharts;

/**
 * Plugins > MieJ > Tools > Principal Components...: a channel for each, as classifiers want them.
 */
public final class Principal_Components extends MenuCommand {
  /** Red, green and blue; the other channels are there, but not shown. */
  private static final String SHOWN = "11100000";

  public Principal_Components() {
    super(
        "Principal Components...",
        Option.join(ComponentMaps.OPTIONS, List.of(DesignOptions.GROUP_COLUMN)));
  }

  @Override
  protected Form form(Call call) {
    return Form.of(
        "Sums up the spectra in a few channels, on which Labkit or Weka can learn to classify. Measure Spectra then gives each class's mean spectrum.",
        List.of(
            ComponentMaps.COUNT, Processing.DERIVATIVE, ClusterMap.NORMALISE, Processing.WITHIN),
        call.info().table() ? options() : ComponentMaps.OPTIONS);
  }

  @Override
  protected Settings ask(Form form, Call call) {
    return ask(form, remembered().with(TableWindow.grouping(call.image())), call);
  }

  @Override
  protected void check(Settings settings, Call call) {
    ClusterMap.processing(call.info(), settings);
  }

  @Override
  protected void run(Settings settings, Call call) {
    String title = call.image().getTitle();
    try (Result result = RegionRows.withoutPoorFits(call)) {
      CubeInfo info = result.info();
      List<Component> components = ComponentMaps.of(result, settings, call.monitor()).components();
      if (info.table() && components.size() > 1) {
        GroupCharts groups = new GroupCharts(result, settings);
        call.show(Charts.plot(title, groups.scores(components.get(0), components.get(1))));
      }
      if (info.table() && call.isForUser()) {
        Map<String, float[]> scores = new LinkedHashMap<>();
        components.forEach(one -> scores.put(one.loading().name(), one.scores()));
        call.afterwards(() -> Windows.show(SpectrumRows.of(info, scores), title + "-components"));
      } else {
        call.show(Verdicts.attach(channels(title + "-components", components, info), result));
      }
      call.show(
          Charts.spectra(
              title + "-loadings",
              "Loading",
              components.stream().map(Component::loading).toList()));
    }
  }

  private static ImagePlus channels(String title, List<Component> components, CubeInfo info) {
    ImageStack stack = new ImageStack(info.width(), info.height());
    for (Component component : components) {
      float[] scores = component.scores().clone();
      for (int pixel = 0; pixel < scores.length; pixel++) {
        // A classifier's filters would spread NaN over the sample's edge.
        scores[pixel] = Float.isNaN(scores[pixel]) ? 0 : scores[pixel];
      }
      stack.addSlice(component.loading().name(), scores);
    }
    ImagePlus plain = new ImagePlus(title, stack);
    Stacks.calibrate(plain, info);
    if (components.size() == 1) {
      return plain;
    }
    plain.setDimensions(components.size(), 1, 1);
    CompositeImage image = new CompositeImage(plain, CompositeImage.COMPOSITE);
    for (int channel = components.size(); channel > 0; channel--) {
      Range range = Palette.range(components.get(channel - 1).scores(), Palette.TAIL);
      image.setPosition(channel, 1, 1);
      image.setDisplayRange(range.low(), range.high());
    }
    image.setActiveChannels(SHOWN);
    return image;
  }
}
