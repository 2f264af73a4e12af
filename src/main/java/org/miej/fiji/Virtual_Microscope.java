package org.miej.fiji;

import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.Calibration;
import ij.measure.ResultsTable;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.miej.fdtd.LabelStack;
import org.miej.fdtd.MicroscopeOptions;
import org.miej.fdtd.SampleShape;
import org.miej.fdtd.library.MicroscopeRun;
import org.miej.fiji.ui.Charts;
import org.miej.fiji.ui.Form;
import org.miej.fiji.ui.Windows;
import org.miej.io.text.Labels;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Spectrum;

/** Plugins > MieJ > Virtual Microscope... The option 'stack' may be an open image's title. */
public final class Virtual_Microscope extends MenuCommand {
  private static final int DECIMALS = 6;
  private static final List<Option<?>> BASIC =
      List.of(
          MicroscopeOptions.ELLIPSOID,
          MicroscopeOptions.FILM,
          MicroscopeOptions.STACK,
          MicroscopeOptions.MATERIAL,
          MicroscopeOptions.PEAK_K,
          MicroscopeOptions.BEAM,
          MicroscopeOptions.NA);

  public Virtual_Microscope() {
    super("Virtual Microscope...", MicroscopeRun.OPTIONS);
  }

  @Override
  protected Form form(Call call) {
    return Form.of(
            "Solves Maxwell's equations for one sample: an ellipsoid, a film or a segmented stack. Leave the other two at none. A cell takes seconds to minutes.",
            BASIC,
            options())
        .suggesting(MicroscopeOptions.ELLIPSOID, List.of("2.5,2.5,2.5", "4.8,4.3,5.4", "10,7,2"))
        .suggesting(MicroscopeOptions.STACK, Windows.titles(image -> image.getStackSize() > 1));
  }

  @Override
  protected void check(Settings settings, Call call) {
    MicroscopeRun.requireOneSample(settings);
  }

  @Override
  protected void run(Settings settings, Call call) {
    SampleShape shape = MicroscopeRun.shape(settings, file -> stack(file, settings));
    MicroscopeRun.Solution solution =
        MicroscopeRun.run(
            shape, settings, call.monitor(), call::log, text -> call.log("Warning: " + text));
    List<Spectrum> spectra = solution.spectra();
    ResultsTable table = call.results();
    for (int band = 0; band < spectra.get(0).axis().size(); band++) {
      table.addRow();
      table.addValue("wavenumber", spectra.get(0).axis().at(band));
      for (Spectrum spectrum : spectra) {
        table.addValue(spectrum.name(), spectrum.values()[band]);
      }
    }
    spectra.forEach(each -> table.setDecimalPlaces(table.getColumnIndex(each.name()), DECIMALS));
    call.show(Charts.spectra("virtual-microscope", "Simulated", spectra));
  }

  private static LabelStack stack(Path file, Settings settings) {
    ImagePlus image = WindowManager.getImage(settings.text(MicroscopeOptions.STACK));
    if (image == null) {
      return MicroscopeRun.readStack(file, settings);
    }
    if (image.isRGB() || image.getNDimensions() > 3) {
      throw new BadInputException(
          "'"
              + image.getTitle()
              + "' has colours, channels or frames. Give a plain stack of labels.");
    }
    double[] voxelUm = settings.get(MicroscopeOptions.VOXEL).orElseGet(() -> voxelUm(image));
    int pixels = image.getWidth() * image.getHeight();
    MicroscopeRun.requireRoom(pixels, image.getStackSize());
    float[][] slices = new float[image.getStackSize()][pixels];
    for (int z = 0; z < slices.length; z++) {
      ImageProcessor slice = image.getStack().getProcessor(z + 1);
      for (int pixel = 0; pixel < pixels; pixel++) {
        slices[z][pixel] = slice.getf(pixel);
      }
    }
    return new LabelStack(slices, image.getWidth(), voxelUm);
  }

  private static double[] voxelUm(ImagePlus image) {
    Calibration scale = image.getCalibration();
    double[] sides = {
      scale.pixelWidth * Labels.micrometres(scale.getXUnit()),
      scale.pixelHeight * Labels.micrometres(scale.getYUnit()),
      scale.pixelDepth * Labels.micrometres(scale.getZUnit())
    };
    if (!Arrays.stream(sides).allMatch(side -> side > 0 && Double.isFinite(side))) {
      throw MicroscopeRun.noVoxel(image.getTitle());
    }
    return sides;
  }
}
