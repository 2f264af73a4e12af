package org.miej.fiji;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.awt.Color;
import java.awt.GraphicsEnvironment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.miej.command.image.Regions;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.Result;
import org.miej.spectra.BadInputException;
import org.miej.spectra.CubeInfo;
import org.miej.study.Region;

/** The regions that "Measure Spectra" measures. */
final class RegionChoice {
  static final Option<String> REGIONS =
      Option.choice(
          "regions",
          "Regions",
          "The selection, the ROI Manager's, the overlay's, the objects (each cell, or each spectrum of a table), or the whole image; auto takes the first of these that there is.",
          "auto",
          "selection",
          "manager",
          "overlay",
          "objects",
          "image");

  static final Option<String> LABELS =
      Option.name(
          "labels",
          "Label image",
          "The title of an open image in which each region has its own number, in place of the regions.",
          "none");

  static final Option<Boolean> ZERO =
      Option.flag(
          "label-zero",
          "Label 0 is a region",
          "Measure the label image's zeros too. Labkit and Weka number their first class 0.");

  private static final Color OUTLINE = new Color(0xe69f00);

  private RegionChoice() {}

  static List<Region> of(Settings settings, Call call, Result result) {
    ImagePlus image = call.image();
    String choice = settings.get(REGIONS);
    List<Region> regions;
    if (!settings.isDefault(LABELS)) {
      if (!settings.isDefault(REGIONS)) {
        throw new BadInputException("Give the option 'regions' or the option 'labels', not both.");
      }
      ImagePlus labels = call.image(settings.get(LABELS));
      Object values =
          Regions.requireFitting(labels, image, "label image").convertToFloat().getPixels();
      regions = Region.ofLabels((float[]) values, settings.get(ZERO));
    } else {
      regions = choice.equals("auto") ? first(call, result) : find(choice, image, result);
    }
    if (regions.isEmpty()) {
      throw new BadInputException(
          "There is no region to measure. Draw one, or change the option 'regions' or the option 'labels'.");
    }
    return regions;
  }

  /** Says which it takes wherever the user could have meant another. */
  private static List<Region> first(Call call, Result result) {
    ImagePlus image = call.image();
    List<Region> selection = find("selection", image, result);
    List<Region> managed = find("manager", image, result);
    List<Region> overlay = find("overlay", image, result);
    List<Region> listed = managed.isEmpty() ? overlay : managed;
    String list =
        (managed.isEmpty() ? "the overlay's " : "the ROI Manager's ")
            + listed.size()
            + (listed.size() == 1 ? " region" : " regions");
    // The region that was added last, or clicked in the list, is still selected.
    if (!selection.isEmpty()
        && listed.stream()
            .noneMatch(one -> Arrays.equals(one.pixels(), selection.get(0).pixels()))) {
      if (!listed.isEmpty()) {
        call.log(
            "Measuring the selection. For "
                + list
                + ", choose Edit > Selection > Select None first.");
      }
      return selection;
    } else if (!listed.isEmpty()) {
      if (!managed.isEmpty() || !selection.isEmpty()) {
        call.log(
            "Measuring "
                + list
                + " on "
                + image.getTitle()
                + ". Delete them to measure just the selection, or each cell.");
      }
      return listed;
    }
    List<Region> objects = find("objects", image, result);
    return objects.isEmpty() ? find("image", image, result) : objects;
  }

  private static List<Region> find(String word, ImagePlus image, Result result) {
    return switch (word) {
      case "manager" -> ofRois(image, managed());
      case "overlay" -> ofRois(image, Outlines.ofUser(image));
      case "selection" -> image.getRoi() == null ? List.of() : ofRois(image, image.getRoi());
      case "objects" -> numbered(image, result);
      case "image" -> ofRois(image, whole(image));
      default -> List.of();
    };
  }

  /**
   * The cells or particles, which get their numbers on the image: nothing else says which is which.
   */
  private static List<Region> numbered(ImagePlus image, Result result) {
    List<Region> objects = Region.ofObjects(result);
    CubeInfo info = result.info();
    if (!info.table() && objects.stream().allMatch(one -> one.pixels().length < info.pixels())) {
      Outlines.show(
          objects.stream().map(one -> Outlines.of(one, image.getWidth(), OUTLINE)).toList(), image);
    }
    return objects;
  }

  private static Roi[] managed() {
    // With no display, even asking for the manager throws.
    RoiManager manager = GraphicsEnvironment.isHeadless() ? null : RoiManager.getInstance();
    return manager == null ? new Roi[0] : manager.getRoisAsArray();
  }

  private static Roi whole(ImagePlus image) {
    Roi all = new Roi(0, 0, image.getWidth(), image.getHeight());
    all.setName("image");
    return all;
  }

  private static List<Region> ofRois(ImagePlus image, Roi... rois) {
    List<Region> regions = new ArrayList<>();
    for (Roi roi : rois) {
      String name = roi.getName() == null ? Integer.toString(regions.size() + 1) : roi.getName();
      regions.add(new Region(name, Regions.pixels(roi, image).stream().toArray()));
    }
    return regions;
  }
}
