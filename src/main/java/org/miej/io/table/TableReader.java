package org.miej.io.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.miej.io.base.AxisUnit;
import org.miej.io.base.Decimals;
import org.miej.io.base.Reading;
import org.miej.io.base.Text;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo.Column;

/** Reads a CSV with spectra in columns or in rows. */
public final class TableReader {
  private TableReader() {}

  public static Cube open(Reading reading) throws IOException {
    List<String[]> rows =
        Text.read(reading.path()).lines().filter(l -> !l.isBlank()).map(l -> l.split(",")).toList();
    String[] top = rows.get(0);
    double[] across = Arrays.stream(top).mapToDouble(Decimals::parse).toArray();
    boolean header = Double.isNaN(across[0]);
    List<String[]> body = rows.subList(1, rows.size());
    if (top.length > rows.size() && !Double.isNaN(across[1])) {
      int skip = header ? 1 : 0;
      across = Arrays.copyOfRange(across, skip, top.length);
      reading.axis(across, AxisUnit.UNSTATED);
      float[][] spectra = new float[body.size()][across.length];
      for (int i = 0; i < spectra.length; i++) {
        for (int band = 0; band < across.length; band++) {
          spectra[i][band] = (float) Decimals.parse(body.get(i)[band + skip]);
        }
      }
      return new ArrayCube(reading.list(spectra.length, across.length), spectra);
    }
    body = header ? body : rows;
    if (header) {
      reading.column(Column.NAME, List.of(top).subList(1, top.length));
    }
    reading.axis(body.stream().mapToDouble(r -> Decimals.parse(r[0])).toArray(), AxisUnit.UNSTATED);
    float[][] spectra = new float[top.length - 1][body.size()];
    for (int i = 0; i < spectra.length; i++) {
      for (int band = 0; band < body.size(); band++) {
        spectra[i][band] = (float) Decimals.parse(body.get(band)[i + 1]);
      }
    }
    return new ArrayCube(reading.list(spectra.length, body.size()), spectra);
  }
}
