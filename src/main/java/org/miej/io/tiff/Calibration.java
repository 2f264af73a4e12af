package org.miej.io.tiff;

import java.util.stream.IntStream;
import org.miej.io.binary.SampleType;
import org.miej.io.cube.MappedCube;
import org.miej.io.reading.Reading;
import org.miej.spectra.Cube;

/** ImageJ's calibration function, which is tabulated for all the whole numbers of a type. */
final class Calibration {
  private static final int UNCALIBRATED_OD = 21;
  private static final int LAST_FUNCTION = 13;

  private Calibration() {}

  /** The values that ImageJ shows. It calibrates only pixels of 8 and 16 bits. */
  static Cube apply(Cube stored, SampleType type, ImageJTags tags, Reading reading) {
    int function = (int) tags.number("cf", -1);
    if (function < 0) {
      return stored;
    }
    boolean known =
        (function <= LAST_FUNCTION && !tags.text("c0").isEmpty())
            || (function == UNCALIBRATED_OD && type.bytes() == 1);
    if (!known || type.bytes() > 2) {
      reading.note(
          "ImageJ's calibration function "
              + function
              + " is stated, but was left out, as ImageJ leaves it out for such pixels.");
      return stored;
    }
    double[] c = IntStream.range(0, 5).mapToDouble(i -> tags.number("c" + i, 0)).toArray();
    boolean clipped = tags.text("zeroclip").equals("true");
    float[] table = new float[1 << (8 * type.bytes())];
    for (int raw = 0; raw < table.length; raw++) {
      double value = value(function, c, raw);
      table[raw] = (float) (clipped && value < 0 ? 0 : value);
    }
    // ImageJ shifts signed 16-bit values to start at zero.
    int least = type == SampleType.INT16 ? Short.MIN_VALUE : 0;
    return new MappedCube(stored, (raw, band) -> table[((int) raw - least) & (table.length - 1)]);
  }

  /** The functions of Analyze > Calibrate, by their numbers. */
  private static double value(int function, double[] c, double x) {
    return switch (function) {
      case 0 -> c[0] + x * c[1];
      case 1 -> c[0] + x * (c[1] + x * c[2]);
      case 2 -> c[0] + x * (c[1] + x * (c[2] + x * c[3]));
      case 3 -> c[0] + x * (c[1] + x * (c[2] + x * (c[3] + x * c[4])));
      case 4 -> c[0] * Math.exp(c[1] * x);
      case 5 -> c[0] * Math.pow(x, c[1]);
      case 6 -> x == 0 ? -1000 * c[0] : c[0] * Math.log(c[1] * x);
      case 7 -> c[3] + (c[0] - c[3]) / (1 + Math.pow(x / c[2], c[1]));
      case 8 -> x <= c[0] ? 0 : c[1] * Math.pow(x - c[0], c[2]) * Math.exp((c[0] - x) / c[3]);
      case 9 -> x <= c[2] ? Double.NaN : c[0] + c[1] * Math.log(x - c[2]);
      case 10 -> x < c[0] || x >= c[3] ? 0 : c[2] * Math.pow((x - c[0]) / (c[3] - x), 1 / c[1]);
      case 11 -> c[0] * Math.exp(-c[1] * x) + c[2];
      case 12 -> c[0] + (c[1] - c[0]) * Math.exp(-(x - c[2]) * (x - c[2]) / (2 * c[3] * c[3]));
      case 13 -> c[0] * (1 - Math.exp(-c[1] * x)) + c[2];
      default -> Math.log10(255 / Math.max(x, 0.5));
    };
  }
}
