package org.miej.correct.name;

import java.util.List;
import org.miej.spectra.Material;

/**
 * Ranks a library's materials for one spectrum at a time, and names the best if it is both good and
 * clearly ahead. It belongs to one thread.
 */
public final class LibrarySearch {
  /** Substances that share no band score up to about this. */
  private static final double LEAST_SCORE = 0.4;

  /**
   * Below this, a score is a relative's or is lowered by noise. Only noise lowers the rivals' too,
   * and leaves such a lead.
   */
  private static final double GOOD_SCORE = 0.55;

  private static final double WIDE_LEAD = 0.23;

  /** Fisher's z times the root of the points, which the best match of noise does not reach. */
  private static final double CHANCE = 6.6;

  /** What one that is clearly ahead lacks of a score of 1, over what the other lacks. */
  private static final double MOST_SHORTFALL = 0.75;

  /** A biological material that is less like the whole spectrum is only one part of it. */
  private static final double LEAST_LIKENESS = 0.85;

  /** An entry of the user's that is so like a built-in one is the same substance. */
  private static final double SAME = 0.9;

  private final MaterialLibrary library;
  private final List<Material> materials;
  private final double leastScore;
  private final Cosines cosines;
  private final Scores ofMeasured;
  private final Scores ofCorrected;

  /** The places in falling order of their scores, and those. */
  private final int[] ranking;

  private final float[] scores;
  private String name = "";

  public LibrarySearch(MaterialLibrary library) {
    this.library = library;
    materials = library.materials();
    leastScore = Math.max(LEAST_SCORE, Math.tanh(CHANCE / Math.sqrt(library.points)));
    cosines = new Cosines(library.builtInByPoint);
    ofMeasured = new Scores(library);
    ofCorrected = new Scores(library);
    ranking = new int[ofMeasured.places.length];
    scores = new float[ranking.length];
  }

  /**
   * For a spectrum on the network's grid. The measurement decides where it matches better than its
   * correction, as that of a thick particle does.
   */
  public void search(double[] measured, double[] corrected) {
    ofMeasured.load(measured);
    ofCorrected.load(corrected);
    cosines.fill(ofMeasured.pattern, ofCorrected.pattern);
    rank(
        ofMeasured.fill(cosines.of(0)) > ofCorrected.fill(cosines.of(1))
            ? ofMeasured
            : ofCorrected);
    int rival = 1;
    while (rival < ranking.length && library.areAkin(ranking[rival], ranking[0])) {
      rival++;
    }
    double lead = scores[0] - (rival < ranking.length ? scores[rival] : 0);
    boolean good = scores[0] > leastScore && (scores[0] > GOOD_SCORE || lead > WIDE_LEAD);
    name = good && isClearlyBehind(rival) ? nameAmongKin(corrected) : "";
  }

  private void rank(Scores found) {
    for (int i = 0; i < ranking.length; i++) {
      int rank = i;
      for (; rank > 0 && scores[rank - 1] < found.values[i]; rank--) {
        ranking[rank] = ranking[rank - 1];
        scores[rank] = scores[rank - 1];
      }
      ranking[rank] = found.places[i];
      scores[rank] = found.values[i];
    }
  }

  private boolean isClearlyBehind(int rank) {
    return rank == ranking.length || 1 - scores[0] < MOST_SHORTFALL * (1 - scores[rank]);
  }

  /**
   * The user's name for a substance comes before ours. A rarer twin must be clearly ahead of the
   * others.
   */
  private String nameAmongKin(double[] corrected) {
    int best = ranking[0];
    Material material = materials.get(best);
    if (library.isOwn(best)) {
      return material.name();
    }
    boolean alone = true;
    for (int rank = 1; !isClearlyBehind(rank); rank++) {
      int place = ranking[rank];
      if (library.isOwn(place) && library.likeness(place, best) > SAME) {
        return materials.get(place).name();
      }
      alone &= library.standsFor[place].name().equals(material.name());
    }
    if (material.isRarerTwin() && alone) {
      return material.name();
    }
    if (material.isBiological() && library.likeness(best, corrected) < LEAST_LIKENESS) {
      return Material.MIXTURE;
    }
    return material.isRarerTwin() ? library.familyName(best) : material.name();
  }

  /** Of the last spectrum's name, as {@link Material#numbered} counts from 1; 0 for none. */
  public int number() {
    return library.number(name);
  }

  /** That of the best match, be it named or not: 1 is perfect. */
  public double score() {
    return scores[0];
  }

  /**
   * The number of the best match that has another name: for a spectrum with none, of the best of
   * all.
   */
  public int runnerUp() {
    for (int place : ranking) {
      if (!materials.get(place).name().equals(name)) {
        return library.number(materials.get(place).name());
      }
    }
    return 0;
  }

  /**
   * The place of the material that has this rank, from 0, among those that an exact fit may start
   * from; -1 past the last.
   */
  public int modelled(int rank) {
    int passed = 0;
    for (int place : ranking) {
      if (library.isModelled(place) && passed++ == rank) {
        return place;
      }
    }
    return -1;
  }

  /** Whether the last spectrum may be of the material at this place. */
  public boolean allows(int place) {
    return name.isEmpty() || library.areAkin(place, ranking[0]);
  }

  /** Whether the material at this place is one substance. */
  public boolean isSolid(int place) {
    return !materials.get(place).isBiological();
  }
}
