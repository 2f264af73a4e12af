package org.miej.fdtd;

/**
 * The square pixels of a picture of the field. The sample is in its middle, and the light goes up.
 *
 * @param marginUm the room that is shown beside, below and above the sample
 */
public record FieldFrame(int width, int height, double pixelUm, double marginUm) {
  /** A cell's focus lies within this of its top. */
  private static final double WIDEST_MARGIN_UM = 4;

  static FieldFrame around(SampleShape shape, Mesh mesh) {
    double across = shape.halfExtentUm(0);
    double along = shape.halfExtentUm(2);
    double margin = Math.min(WIDEST_MARGIN_UM, Math.max(across, along));
    double side = Math.min(mesh.acrossUm(), mesh.alongUm());
    return new FieldFrame(
        2 * (int) ((across + margin) / side) + 1,
        2 * (int) ((along + margin) / side) + 1,
        side,
        margin);
  }

  public double xUm(int pixel) {
    return (pixel % width - (width - 1) / 2.0) * pixelUm;
  }

  public double zUm(int pixel) {
    int row = pixel / width;
    return ((height - 1) / 2.0 - row) * pixelUm;
  }
}
