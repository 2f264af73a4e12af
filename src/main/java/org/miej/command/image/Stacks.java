package org.miej.command.image;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileInfo;
import ij.measure.Calibration;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.miej.io.GivenAxis;
import org.miej.io.layout.PackedColumns;
import org.miej.io.text.Labels;
import org.miej.io.tiff.StackAxis;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.PlaneCube;

/** A cube as a stack with a band a slice, and back. */
public final class Stacks {
  /** Holds what a stack has no place for, such as the names of a table's spectra. */
  private static final String INFO_PROPERTY = "miej.info";

  private static final String SOURCE_PROPERTY = "miej.source";
  private static final double AMIDE_I = 1655;
  private static final double AMIDE_I_REACH = 30;

  /** The file that a stack was opened from, and the options that it was opened with. */
  public record Origin(Path file, Settings settings) {}

  private Stacks() {}

  /** A stack in memory, which shares the planes of a {@link PlaneCube} and copies any other. */
  public static ImagePlus of(Cube cube, String title) {
    PlaneCube planes = cube instanceof PlaneCube held ? held : PlaneCube.copyOf(cube);
    ImageStack stack = new ImageStack(cube.info().width(), cube.info().height());
    for (float[] plane : planes.planes()) {
      stack.addSlice(null, plane);
    }
    return describe(new ImagePlus(title, stack), cube.info());
  }

  /** A virtual stack, which takes over the closing of the cube that was opened from there. */
  public static ImagePlus virtual(Cube cube, String title, Origin origin) {
    return describe(new CubeStack(new StackFile(cube, origin)).image(title), cube.info());
  }

  /**
   * The stack's spectra, with the axis of the option 'wavenumbers' if that is set. The caller
   * closes the cube, which leaves the image open.
   */
  public static Cube cube(ImagePlus image, Settings settings) {
    CubeInfo info = info(image, settings);
    return StackCube.of(image.getStack(), image.getCalibration(), info);
  }

  /** All about the stack's spectra but their values. Refuses an image that holds no spectra. */
  public static CubeInfo info(ImagePlus image, Settings settings) {
    requireSpectra(image);
    if (image.getStack() instanceof CubeStack ours) {
      ours.file().requireValues();
    }
    int bands = image.getStackSize();
    Axis axis = GivenAxis.of(settings, bands);
    Calibration calibration = image.getCalibration();
    CubeInfo opened = opened(image);
    List<String> notes = new ArrayList<>(opened == null ? List.of() : opened.notes());
    if (axis == null) {
      CubeInfo found = SliceAxis.find(image);
      axis = found.axis();
      notes.addAll(found.notes());
    }
    String label = Objects.requireNonNullElse(image.getProp(StackAxis.QUANTITY_PROPERTY), "");
    return new CubeInfo(
        image.getWidth(),
        image.getHeight(),
        bands,
        axis,
        Labels.ofUnit(label),
        calibration.pixelWidth * Labels.micrometres(calibration.getXUnit()),
        calibration.pixelHeight * Labels.micrometres(calibration.getYUnit()),
        image.getHeight() == 1 && "yes".equals(image.getProp(StackAxis.TABLE_PROPERTY)),
        opened == null ? columns(image) : opened.columns(),
        opened == null ? "tiff" : opened.format(),
        notes,
        "up".equals(image.getProp(StackAxis.Y_PROPERTY)),
        Labels.sampling(label));
  }

  /** The labels of a table that was duplicated, or that ImageJ itself opened; none after a crop. */
  private static List<CubeInfo.Column> columns(ImagePlus image) {
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> Optional.ofNullable(image.getProp(StackAxis.COLUMN_PROPERTY + number)))
        .takeWhile(Optional::isPresent)
        .map(text -> PackedColumns.unpack(text.orElseThrow()))
        .filter(column -> column.values().size() == image.getWidth() * image.getHeight())
        .toList();
  }

  /** Refuses an image that cannot hold spectra. */
  public static void requireSpectra(ImagePlus image) {
    String name = "The image '" + image.getTitle() + "'";
    String cure =
        " Select a stack with a wavenumber a slice, or open one with Plugins > MieJ > Open Spectral Image...";
    if (image.getBitDepth() == 24) {
      throw new BadInputException(name + " is an RGB picture, and holds no spectra." + cure);
    }
    if (image.getStackSize() == 1) {
      throw new BadInputException(name + " is a single slice, and holds no spectra." + cure);
    }
    int longest = Math.max(image.getNChannels(), Math.max(image.getNSlices(), image.getNFrames()));
    if (longest != image.getStackSize()) {
      throw new BadInputException(
          name
              + " has more than one of channels, slices and frames, so its bands are unclear."
              + " Take one series of bands with Image > Duplicate...");
    }
  }

  /** Labels each slice with its wavenumber. */
  public static void setAxis(ImagePlus image, Axis axis) {
    SliceAxis.set(image, axis);
  }

  public static void setSource(ImagePlus image, Origin source) {
    image.setProperty(SOURCE_PROPERTY, source);
  }

  /** Where the stack came from, by our reader or by ImageJ's. */
  public static Optional<Origin> source(ImagePlus image) {
    if (image.getProperty(SOURCE_PROPERTY) instanceof Origin source) {
      return Optional.of(source);
    }
    FileInfo file = image.getOriginalFileInfo();
    return file == null
            || file.fileName == null
            || file.directory == null
            || file.directory.isEmpty()
        ? Optional.empty()
        : Optional.of(new Origin(Path.of(file.directory, file.fileName), Settings.DEFAULTS));
  }

  /** The title less a TIFF's ending, and with no character that some file system refuses. */
  public static String fileName(ImagePlus image) {
    return image
        .getTitle()
        .replaceFirst("(?i)\\.tiff?$", "")
        .replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "_");
  }

  /** Whether the stack is one of our virtual ones, and its file still holds its values. */
  public static boolean isOnDisk(ImagePlus image) {
    return image.getStack() instanceof CubeStack ours && ours.file().isUnchanged();
  }

  /** Gives the image the pixel size, if that is known. */
  public static void calibrate(ImagePlus image, CubeInfo info) {
    if (info.pixelWidthUm() > 0 && info.pixelHeightUm() > 0) {
      Calibration calibration = image.getCalibration();
      calibration.setUnit("micron");
      calibration.pixelWidth = info.pixelWidthUm();
      calibration.pixelHeight = info.pixelHeightUm();
    }
  }

  private static ImagePlus describe(ImagePlus image, CubeInfo info) {
    calibrate(image, info);
    image.setProperty(INFO_PROPERTY, info);
    // Duplicate and Save As keep only properties that are text.
    image.setProp(StackAxis.Y_PROPERTY, info.yUp() ? "up" : null);
    image.setProp(StackAxis.TABLE_PROPERTY, info.table() ? "yes" : null);
    for (int i = 0; info.table() && i < info.columns().size(); i++) {
      image.setProp(StackAxis.COLUMN_PROPERTY + (i + 1), PackedColumns.pack(info.columns().get(i)));
    }
    if (info.isLabelled()) {
      image.setProp(StackAxis.QUANTITY_PROPERTY, info.valueLabel());
      image.getCalibration().setValueUnit(info.quantity().label());
    }
    Axis axis = info.axis();
    if (axis != null) {
      setAxis(image, axis);
      int band = axis.nearest(AMIDE_I);
      if (Math.abs(axis.at(band) - AMIDE_I) <= AMIDE_I_REACH) {
        image.setSlice(band + 1);
      }
    }
    StackDisplay.stretch(image);
    return image;
  }

  /** What was known on opening, unless the picture has since been cropped or scaled. */
  private static @Nullable CubeInfo opened(ImagePlus image) {
    return image.getProperty(INFO_PROPERTY) instanceof CubeInfo info
            && info.width() == image.getWidth()
            && info.height() == image.getHeight()
        ? info
        : null;
  }
}
