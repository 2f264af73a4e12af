package org.miej.command.image;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileInfo;
import ij.measure.Calibration;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.miej.io.reading.Reading;
import org.miej.io.tiff.StackAxis;
import org.miej.io.tiff.ZCalibration;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.CubeInfo;

/** Ties each wavenumber to its slice, so that it follows the slice wherever that is moved. */
final class SliceAxis {
  private static final String PROPERTY = "miej.slices";

  /** The labels that were set, by the identity of each slice's pixels. */
  private record ByPixels(Map<Object, String> labels) {}

  /** A virtual stack has no lasting pixels, but neither can its slices be moved. */
  private record ByPlace(WeakReference<ImageStack> stack, List<String> labels) {}

  private SliceAxis() {}

  static void set(ImagePlus image, Axis axis) {
    ImageStack stack = image.getStack();
    if (stack.isVirtual() && !(stack instanceof LabelledStack)) {
      stack = LabelledStack.over(stack);
      image.setStack(stack);
    }
    List<String> labels = new ArrayList<>();
    Map<Object, String> byPixels = new WeakHashMap<>();
    for (int band = 0; band < axis.size(); band++) {
      labels.add(StackAxis.shortLabel(axis.at(band)));
      stack.setSliceLabel(labels.get(band), band + 1);
      if (!stack.isVirtual()) {
        byPixels.put(stack.getPixels(band + 1), labels.get(band));
      }
    }
    image.setProp(StackAxis.PROPERTY, null);
    image.setProperty(
        PROPERTY,
        stack.isVirtual()
            ? new ByPlace(new WeakReference<>(stack), labels)
            : new ByPixels(byPixels));
  }

  /** A description that holds the stack's axis, if it has one, and the notes on that. */
  static CubeInfo find(ImagePlus image) {
    ImageStack stack = image.getStack();
    List<@Nullable String> labels = new ArrayList<>();
    for (int slice = 1; slice <= stack.size(); slice++) {
      labels.add(stack.getSliceLabel(slice));
    }
    Calibration calibration = image.getCalibration();
    FileInfo file = image.getOriginalFileInfo();
    ZCalibration z =
        new ZCalibration(
            image.getNSlices() > 1 ? calibration.getZUnit() : "",
            calibration.zOrigin,
            calibration.pixelDepth,
            file != null
                && (file.fileFormat == FileInfo.TIFF || file.fileFormat == FileInfo.ZIP_ARCHIVE));
    Reading reading = new Reading(Path.of(""), Settings.DEFAULTS, "stack");
    StackAxis.find(
        stack.size(), List.of(labels, formerLabels(image)), key -> image.getProp(key), z, reading);
    return reading.list(1, stack.size());
  }

  private static List<? extends @Nullable String> formerLabels(ImagePlus image) {
    ImageStack stack = image.getStack();
    Object kept = image.getProperty(PROPERTY);
    if (kept instanceof ByPlace byPlace && stack.equals(byPlace.stack().get())) {
      return byPlace.labels();
    }
    List<@Nullable String> labels = new ArrayList<>();
    if (kept instanceof ByPixels byPixels && !stack.isVirtual()) {
      // Even a look-up changes a weak map.
      synchronized (byPixels) {
        for (int slice = 1; slice <= stack.size(); slice++) {
          labels.add(byPixels.labels().get(stack.getPixels(slice)));
        }
      }
    }
    return labels;
  }
}
