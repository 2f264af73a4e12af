package org.miej.io.tiff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.miej.io.disk.Limits;
import org.miej.io.layout.BandLabels;
import org.miej.io.text.Decimals;
import org.miej.io.text.Labels;

/** What OME-TIFF's description says of one image: the attributes of its pixels, and their parts. */
record OmeTags(
    Map<String, String> pixels,
    List<Map<String, String>> channels,
    List<Map<String, String>> planes) {
  private static final Pattern ELEMENT =
      Pattern.compile("<(?:\\w++:)?(Pixels|Channel|TiffData)\\s([^<>]*+)>");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(?<!\\w)(\\w++)\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)')");

  /** One for each image; none if the description is not OME's. */
  static List<OmeTags> of(String description) {
    List<OmeTags> images = new ArrayList<>();
    Matcher element = ELEMENT.matcher(description.contains("OME") ? description : "");
    for (int seen = 0; element.find(); Limits.check(++seen, 4L * Limits.ENTRIES, "entries")) {
      Map<String, String> attributes = new HashMap<>();
      for (Matcher one = ATTRIBUTE.matcher(element.group(2)); one.find(); ) {
        attributes.put(one.group(1), one.group(one.group(2) == null ? 3 : 2));
      }
      if (element.group(1).equals("Pixels")) {
        images.add(new OmeTags(attributes, new ArrayList<>(), new ArrayList<>()));
      } else if (!images.isEmpty()) {
        OmeTags image = images.get(images.size() - 1);
        (element.group(1).equals("Channel") ? image.channels : image.planes).add(attributes);
      }
    }
    return images;
  }

  /** The letters Z, C and T, the fastest first. */
  String order() {
    String stated = pixels.getOrDefault("DimensionOrder", "");
    return stated.matches("XY(ZCT|ZTC|CZT|CTZ|TZC|TCZ)") ? stated.substring(2) : "ZCT";
  }

  /** The samples of one page count as channels too, but take no pages. */
  Hyperstack dimensions(int samples) {
    int[] sizes =
        order().chars().map(letter -> number(pixels, "Size" + (char) letter, 1)).toArray();
    sizes[order().indexOf('C')] /= samples;
    return new Hyperstack(order(), sizes);
  }

  /** The page of each plane, where the planes that are not listed follow a first page. */
  int[] pages(Hyperstack dimensions, int first) {
    int[] pages = IntStream.range(first, first + dimensions.planes()).toArray();
    long listed = 0;
    for (Map<String, String> run : planes) {
      int plane =
          dimensions.plane(
              order().chars().map(letter -> number(run, "First" + (char) letter, 0)).toArray());
      int count = number(run, "PlaneCount", run.containsKey("IFD") ? 1 : pages.length - plane);
      listed += Math.max(0, count);
      Limits.check(listed, 4L * Limits.ENTRIES, "pages");
      for (int i = 0; i < count; i++) {
        pages[plane + i] = number(run, "IFD", 0) + i;
      }
    }
    return pages;
  }

  /** Each channel's name, or its wavelength if the names are no axis. */
  List<String> labels() {
    List<String> names =
        channels.stream().map(channel -> channel.getOrDefault("Name", "")).toList();
    if (BandLabels.parse(names, names.size()) != null) {
      return names;
    }
    return channels.stream()
        .map(
            channel ->
                channel.getOrDefault("EmissionWavelength", "")
                    + " "
                    + unit(channel, "EmissionWavelengthUnit", "nm"))
        .toList();
  }

  /** Along "X" or "Y"; NaN if it is not stated. */
  double pixelUm(String letter) {
    String key = "PhysicalSize" + letter;
    double size = Decimals.parse(pixels.getOrDefault(key, ""));
    return Decimals.rounded(size * Labels.micrometres(unit(pixels, key + "Unit", "um")), 12);
  }

  private static String unit(Map<String, String> attributes, String key, String byDefault) {
    return attributes.getOrDefault(key, byDefault).replaceFirst("(?i)^&#(181|xb5|956|x3bc);", "u");
  }

  private static int number(Map<String, String> attributes, String key, int byDefault) {
    String text = attributes.get(key);
    return text == null ? byDefault : Limits.entries((long) Decimals.parse(text));
  }
}
