package org.miej.command.image;

import ij.ImageStack;
import ij.VirtualStack;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A virtual stack with labels that can be set, which ImageJ's own silently ignore. */
abstract class LabelledStack extends VirtualStack {
  final List<@Nullable String> labels;

  LabelledStack(int width, int height, int size, int bitDepth) {
    super(width, height);
    labels = new ArrayList<>(Collections.nCopies(size, null));
    setBitDepth(bitDepth);
  }

  /** The slices of another's virtual stack. */
  static LabelledStack over(ImageStack slices) {
    return new LabelledStack(
        slices.getWidth(), slices.getHeight(), slices.size(), slices.getBitDepth()) {
      @Override
      public ImageProcessor getProcessor(int slice) {
        return slices.getProcessor(slice);
      }

      @Override
      public void deleteSlice(int slice) {
        slices.deleteSlice(slice);
        if (slices.size() < labels.size()) {
          labels.remove(slice - 1);
        }
      }
    };
  }

  @Override
  public int getSize() {
    return labels.size();
  }

  @Override
  public @Nullable String getSliceLabel(int slice) {
    return labels.get(slice - 1);
  }

  @Override
  public void setSliceLabel(@Nullable String label, int slice) {
    labels.set(slice - 1, label);
  }

  @Override
  public @Nullable String getFileName(int slice) {
    return null;
  }
}
