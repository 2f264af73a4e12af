package org.miej.correct.name;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.miej.correct.scatter.learnt.NetworkInput;
import org.miej.numerics.Doubles;
import org.miej.numerics.Parallel;
import org.miej.numerics.Vectors;
import org.miej.spectra.Axis;
import org.miej.spectra.Material;

/** The materials, as a search compares them. A place is one in {@link #materials}. Immutable. */
public final class MaterialLibrary {
  /** Two entries whose thin films are so alike are near twins, and no rivals. */
  private static final double TWINS = 0.7;

  /** An exact model takes megabytes, so only the first so many of the user's entries get one. */
  private static final int OWN_WITH_MODEL = 16;

  /** Each material itself, or for an entry of the user's an earlier one that is its twin. */
  final Material[] standsFor;

  final NetworkInput input;

  /** How many values of a pattern were measured. */
  final int points;

  /** The places of the built-in materials, and of the user's own. */
  final int[] builtIn;

  final int[] own;

  /** By place, and then by the way of recording. */
  final float[][][] patterns;

  /** The built-in ones again, with a point a row. */
  final float[][] builtInByPoint;

  /** Those of the user's entries, in turn. */
  final Signs[] ownSigns;

  private final List<Material> materials;
  private final List<Material> numbered;
  private final List<String> familyNames;
  private final Map<String, Integer> numbers = new HashMap<>();

  /** Each biological material on the grid, at a length of 1. */
  private final double[][] spectra;

  public MaterialLibrary(
      List<Material> materials, Axis axis, NetworkInput input, Parallel threads) {
    this.materials = materials;
    this.input = input;
    points = Math.min(input.usableBands(), new BandPattern(input).length());
    builtIn = places(place -> !isOwn(place));
    own = places(this::isOwn);
    familyNames = materials.stream().map(Material::familyName).toList();
    patterns = new float[materials.size()][][];
    spectra = new double[materials.size()][];
    double[] grease = Recordings.grease(axis);
    threads.inParallel(
        (patterns.length - 1) / Recordings.AT_ONCE + 1,
        task -> record(task * Recordings.AT_ONCE, axis, grease));
    builtInByPoint = Vectors.transposed(patternsAt(builtIn).toArray(float[][]::new));
    ownSigns = patternsAt(own).map(Signs::of).toArray(Signs[]::new);
    standsFor = materials.toArray(Material[]::new);
    findTwins();
    numbered = new ArrayList<>(Material.numbered(materials));
    numbered.forEach(material -> numbers.put(material.name(), numbers.size() + 1));
    for (int place : own) {
      // So that a particle is not split among entries for one substance.
      numbered.set(
          number(materials.get(place).name()) - 1,
          materials.get(place).like(standsFor[place].kin()));
    }
  }

  private int[] places(IntPredicate wanted) {
    return IntStream.range(0, materials.size()).filter(wanted).toArray();
  }

  private Stream<float[]> patternsAt(int[] places) {
    return Arrays.stream(places).mapToObj(place -> patterns[place]).flatMap(Arrays::stream);
  }

  private void record(int first, Axis axis, double[] grease) {
    double[][] some = new double[Math.min(Recordings.AT_ONCE, patterns.length - first)][];
    Arrays.setAll(some, i -> materials.get(first + i).spectrum().onOrZero(axis));
    System.arraycopy(new Recordings(axis, input, grease).of(some), 0, patterns, first, some.length);
    for (int place = first; place < first + some.length; place++) {
      if (materials.get(place).isBiological()) {
        double[] onGrid = new double[input.grid.size()];
        input.sample(some[place - first], onGrid);
        spectra[place] =
            Doubles.times(onGrid, 1 / (Math.sqrt(Doubles.dot(onGrid, onGrid)) + Double.MIN_NORMAL));
      }
    }
  }

  /**
   * Gives each entry of the user's the likest of the built-in ones and of the first of each other
   * kind.
   */
  private void findTwins() {
    int[] leaders = Arrays.copyOf(builtIn, materials.size());
    Signs[] signs = Arrays.stream(patterns).map(ways -> Signs.of(ways[0])).toArray(Signs[]::new);
    int count = builtIn.length;
    for (int entry : own) {
      int likest = leaders[0];
      float most = Float.NEGATIVE_INFINITY;
      for (int i = 0; i < count; i++) {
        float agreement = signs[leaders[i]].agreement(signs[entry].rising());
        if (agreement > most) {
          most = agreement;
          likest = leaders[i];
        }
      }
      if (likeness(entry, likest) > TWINS) {
        standsFor[entry] = materials.get(likest);
      } else {
        leaders[count++] = entry;
      }
    }
  }

  public List<Material> materials() {
    return materials;
  }

  /** See {@link Material#numbered}. */
  public List<Material> numbered() {
    return Collections.unmodifiableList(numbered);
  }

  /** 0 for a name that the library lacks. */
  int number(String name) {
    return numbers.getOrDefault(name, 0);
  }

  /** Kept, so that a search makes no text. */
  String familyName(int place) {
    return familyNames.get(place);
  }

  /** Whether an exact fit may start from it. */
  boolean isModelled(int place) {
    return isOwn(place) ? place < own[0] + OWN_WITH_MODEL : materials.get(place).n0() > 0;
  }

  boolean isOwn(int place) {
    return materials.get(place).origin() == Material.Origin.OWN;
  }

  /** The cosine of two entries' thin films. */
  double likeness(int one, int other) {
    return Vectors.dot(patterns[one][0], patterns[other][0], patterns[one][0].length);
  }

  /**
   * The cosine of a biological material's spectrum and this one, in which broad bands count too.
   */
  double likeness(int place, double[] onGrid) {
    return Doubles.dot(spectra[place], onGrid) / Math.sqrt(Doubles.dot(onGrid, onGrid));
  }

  /** Whether a spectrum need not tell the two apart to be named as one of them. */
  boolean areAkin(int one, int other) {
    return standsFor[one].kin().equals(standsFor[other].kin())
        || materials.get(one).name().equals(materials.get(other).name())
        || ((isOwn(one) || isOwn(other)) && likeness(one, other) > TWINS);
  }
}
