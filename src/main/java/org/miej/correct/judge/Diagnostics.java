package org.miej.correct.judge;

/**
 * All that the status of one result rests on. A worker clears it for each spectrum, and fills what
 * its estimator knows.
 */
public final class Diagnostics {
  /**
   * The odds that it is no absorbance spectrum, that a band saturates, and that water spoils it.
   */
  public double unlikeOdds;

  public double saturatedOdds;
  public double wetOdds;

  /** Whether a band of water is mere noise, as where the background had that water too. */
  public boolean drowned;

  /** The share of the result's squares that is liquid water's spectrum. */
  public double waterShare;

  /** Whether a band is cut off flat. */
  public boolean clipped;

  /** The height of the tallest band over the noise in a band of 8 1/cm. */
  public double signalOverNoise;

  /** Whether a pixel holds no sample, so that its bands are those of a neighbour's halo. */
  public boolean empty;

  /** Whether round cells crowd around a pixel, which a thin screen can mimic. */
  public boolean crowded;

  /** What a thin screen misses of the light around a pixel; NaN if the screen did not see it. */
  public double screenMisfit;

  /** How far the screen's chemistry strays there, in deviations of the prior. */
  public double screenStrain;

  /** The share of the reference's strongest band that this chemistry keeps. */
  public double screenPeak;

  /** What a model misses of the spectrum, as a share of the bands' height. */
  public double missedShare;

  /** The likely RMS error of the result, over its own RMS. */
  public double expectedError;

  public Diagnostics() {
    clear();
  }

  /** Sets each to what speaks against nothing. */
  public void clear() {
    unlikeOdds = 0;
    saturatedOdds = 0;
    wetOdds = 0;
    drowned = false;
    waterShare = 0;
    clipped = false;
    signalOverNoise = Double.POSITIVE_INFINITY;
    empty = false;
    crowded = false;
    screenMisfit = 0;
    screenStrain = 0;
    screenPeak = 1;
    missedShare = 0;
    expectedError = 0;
  }
}
