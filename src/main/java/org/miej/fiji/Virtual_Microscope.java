package org.miej.fiji;

import ij.ImagePlus;
import ij.ImageStack;
import ij.WindowManager;
import ij.gui.Overlay;
import ij.measure.Calibration;
import ij.measure.ResultsTable;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.miej.command.image.MapImages;
import org.miej.correct.MapSpec;
import org.miej.fdtd.FieldPicture;
import org.miej.fdtd.LabelStack;
import org.miej.fdtd.MicroscopeOptions;
import org.miej.fdtd.SampleShape;
import org.miej.fdtd.library.MicroscopeRun;
import org.miej.fiji.ui.Charts;
import org.miej.fiji.ui.Form;
import org.miej.fiji.ui.Windows;
import org.miej.io.text.Labels;
import org.miej.io.tiff.StackAxis;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.report.Palette;
import org.miej.spectra.BadInputException;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Spectrum;
import org.miej.study.Region;

/**
 * Plugins > MieJ > Wave Physics > Virtual Microscope... The option 'stack' may be an open image's
 * title.
 */
public final class Virtual_Microscope extends MenuCommand {
  private static final int DECIMALS = 6;
  private static final MapSpec AMPLITUDE =
      new MapSpec(
          "field",
          "",
          "The electric field's amplitude, over that at the focus with no sample. The light goes up.");
  private static final List<Option<?>> BASIC =
      List.of(
          MicroscopeOptions.ELLIPSOID,
          MicroscopeOptions.FILM,
          MicroscopeOptions.STACK,
          MicroscopeOptions.MATERIAL,
          MicroscopeOptions.PEAK_K,
          MicroscopeOptions.BEAM,
          MicroscopeOptions.NA,
          MicroscopeOptions.FIELD);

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

  /** A user sees the field unless they object; a macro only if it asks. */
  @Override
  protected Settings ask(Form form, Call call) {
    Settings last = remembered();
    return ask(
        form,
        last.isDefault(MicroscopeOptions.FIELD) ? last.with(MicroscopeOptions.FIELD, "auto") : last,
        call);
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
    solution.field().ifPresent(field -> call.show(picture(field)));
  }

  /** On one scale for all wavenumbers, with each material's outline. */
  private static ImagePlus picture(FieldPicture field) {
    CubeInfo info = field.amplitudes().info();
    float[][] planes = field.amplitudes().planes();
    ImagePlus image = MapImages.of("virtual-microscope-field", AMPLITUDE, planes[0], info);
    ImageStack stack =
        new ImageStack(info.width(), info.height(), image.getProcessor().getColorModel());
    for (int band = 0; band < planes.length; band++) {
      stack.addSlice(StackAxis.shortLabel(info.requireAxis().at(band)), planes[band]);
    }
    image.setStack(stack);
    image.setDisplayRange(
        0,
        Arrays.stream(planes)
            .mapToDouble(plane -> Palette.range(plane, 0).high())
            .max()
            .orElseThrow());
    Overlay outlines = new Overlay();
    for (int material = 1; material <= field.shape().materials(); material++) {
      Region region = new Region(Integer.toString(material), field.pixelsOf(material));
      if (region.pixels().length > 0) {
        outlines.add(Outlines.of(region, info.width(), Color.WHITE));
      }
    }
    image.setOverlay(outlines);
    return image;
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
