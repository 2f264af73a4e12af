package org.miej.correct.scatter.image;

/**
 * What a pixel records of an index, to first order: {@code A = constant + byK k + byDn dn} in each
 * bin.
 */
final class LinearRecord {
  final float[] measured;

  /** The variance of the measurement. */
  final float[] noise;

  final float[] constant;
  final float[] byK;
  final float[] byDn;

  LinearRecord(int bins) {
    measured = new float[bins];
    noise = new float[bins];
    constant = new float[bins];
    byK = new float[bins];
    byDn = new float[bins];
  }
}
