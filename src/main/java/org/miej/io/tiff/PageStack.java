package org.miej.io.tiff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.miej.io.disk.Faults;
import org.miej.io.layout.BandLabels;
import org.miej.io.layout.LooseSpectra;
import org.miej.io.reading.Reading;
import org.miej.spectra.BadInputException;

/**
 * The pages of a TIFF that make one stack of bands.
 *
 * @param pages by their numbers among the file's pages, less its thumbnails
 * @param labels one for each band, or none
 * @param alongZ whether ImageJ's Z calibration can apply to the bands
 */
record PageStack(
    String name, int[] pages, List<String> labels, boolean alongZ, @Nullable OmeTags ome) {
  /** As tifffile describes an array of four dimensions. */
  private static final Pattern SHAPE =
      Pattern.compile("\"shape\": \\[(\\d{1,6}), (\\d{1,6}), \\d+, \\d+\\]");

  /** The one that the user named, or else the likeliest. */
  static PageStack choose(List<PageStack> stacks, Reading reading) {
    int preferred =
        IntStream.range(0, stacks.size())
            .filter(i -> stacks.get(i).hasAxis())
            .findFirst()
            .orElse(0);
    List<String> names = LooseSpectra.numbered(stacks.stream().map(PageStack::name).toList());
    return stacks.get(stacks.size() == 1 ? 0 : reading.choose(names, preferred));
  }

  private boolean hasAxis() {
    return pages.length > 1 && BandLabels.parse(labels, pages.length) != null;
  }

  static List<PageStack> ofImageJ(ImageJTags tags, int count) {
    int[] sizes =
        Stream.of("channels", "slices", "frames")
            .mapToInt(key -> (int) Math.max(1, tags.number(key, 1)))
            .toArray();
    boolean fits = (double) sizes[0] * sizes[1] * sizes[2] == count;
    if (!fits && Arrays.stream(sizes).filter(size -> size > 1).count() > 1) {
      throw Faults.damaged("its channels, slices and frames do not fit its pages");
    }
    return of(new Hyperstack("CZT", fits ? sizes : new int[] {1, count, 1}), tags.labels());
  }

  static List<PageStack> ofOme(List<OmeTags> images, List<Page> all) {
    List<PageStack> stacks = new ArrayList<>();
    for (int i = 0, first = 0; i < images.size(); i++) {
      OmeTags image = images.get(i);
      Hyperstack dimensions = image.dimensions(all.get(Math.min(first, all.size() - 1)).samples());
      if (first + dimensions.planes() > all.size()) {
        throw new BadInputException(
            "Its OME description lists more planes than its "
                + all.size()
                + " pages, so the others lie in further files or are lost. Open the set with Bio-Formats, and save it as one TIFF.");
      }
      int[] pages = image.pages(dimensions, first);
      List<String> names = image.labels();
      for (Hyperstack.Line line : dimensions.lines()) {
        String name =
            images.size() > 1 ? "image-" + (i + 1) + (line.name().isEmpty() ? "" : "-") : "";
        stacks.add(
            new PageStack(
                name + line.name(),
                line.planes().map(plane -> pages[plane]).toArray(),
                line.letter() == 'C' ? names : List.of(),
                false,
                image));
      }
      first += pages.length;
    }
    return stacks;
  }

  /** The pages of each size and type, those with the most bands first. */
  static List<PageStack> ofPlain(String description, List<Page> all) {
    Matcher shape = SHAPE.matcher(description);
    if (shape.find()
        && Long.parseLong(shape.group(1)) * Long.parseLong(shape.group(2)) == all.size()) {
      int[] sizes = {1, Integer.parseInt(shape.group(2)), Integer.parseInt(shape.group(1))};
      return of(new Hyperstack("CZT", sizes), List.of());
    }
    Map<String, List<Integer>> kinds = new LinkedHashMap<>();
    for (int i = 0; i < all.size(); i++) {
      kinds.computeIfAbsent(all.get(i).kind(), unused -> new ArrayList<>()).add(i);
    }
    return kinds.entrySet().stream()
        .map(
            kind ->
                new PageStack(
                    kind.getKey(),
                    kind.getValue().stream().mapToInt(i -> i).toArray(),
                    List.of(),
                    true,
                    null))
        .sorted(
            Comparator.comparingLong(stack -> -all.get(stack.pages[0]).bandsOf(stack.pages.length)))
        .toList();
  }

  private static List<PageStack> of(Hyperstack dimensions, List<String> labels) {
    List<Hyperstack.Line> lines = dimensions.lines();
    return lines.stream()
        .map(
            line ->
                new PageStack(
                    line.name(),
                    line.planes().toArray(),
                    labels.size() == dimensions.planes()
                        ? line.planes().mapToObj(labels::get).toList()
                        : List.of(),
                    lines.size() == 1 || line.letter() == 'Z',
                    null))
        .toList();
  }
}
