package org.miej.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.miej.Shared;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Quantity;

/** The public instrument files, against the values that other readers get from them. */
class SampleFilesTest {
  private static final Map<String, Quantity> LABELS =
      Map.of(
          "%T", Quantity.PERCENT_TRANSMITTANCE,
          "single beam (code 15)", Quantity.SINGLE_BEAM,
          "O-PTIR amplitude, mV", Quantity.PHOTOTHERMAL,
          "Counts", Quantity.RAMAN,
          "reflectance", Quantity.REFLECTANCE);

  /** These files do not say what their values are. */
  private static final Pattern UNLABELLED =
      Pattern.compile("envi/4.*|mat/derived.*|mie/.*|text/.*");

  @Test
  void everyFileHasItsShapeAxisAndValues() throws IOException {
    JsonObject all =
        JsonParser.parseString(Files.readString(Shared.file("data/expected.json")))
            .getAsJsonObject();
    all.remove("_convention");
    assertThat(all.size()).isGreaterThan(20);
    for (String name : all.keySet()) {
      JsonObject expected = all.getAsJsonObject(name);
      ArrayCube cube = Truth.read(Shared.file("data/" + name));
      CubeInfo info = cube.info();
      Map<String, Number> found =
          Map.of(
              "width", info.width(),
              "height", info.height(),
              "spectra", info.pixels(),
              "bands", info.bands(),
              "first_wavenumber", info.requireAxis().first(),
              "last_wavenumber", info.requireAxis().last(),
              "pixel_um", info.pixelWidthUm());
      found.forEach(
          (key, value) -> {
            if (expected.has(key)) {
              assertThat(value.doubleValue())
                  .as(name + " " + key)
                  .isCloseTo(expected.get(key).getAsDouble(), within(1e-9));
            }
          });
      if (expected.has("units") && !UNLABELLED.matcher(name).matches()) {
        assertThat(info.quantity())
            .as(name)
            .isEqualTo(
                LABELS.getOrDefault(expected.get("units").getAsString(), Quantity.ABSORBANCE));
      }
      for (JsonElement item :
          expected.has("values") ? expected.getAsJsonArray("values") : List.<JsonElement>of()) {
        JsonObject at = item.getAsJsonObject();
        // The expected rows are in stored order, which for Agilent is from the bottom up.
        int y =
            name.startsWith("agilent")
                ? info.height() - 1 - at.get("y").getAsInt()
                : at.get("y").getAsInt();
        float value = at.get("value").getAsFloat();
        assertThat(
                cube.spectra()[y * info.width() + at.get("x").getAsInt()][
                    at.get("band").getAsInt()])
            .as(name + " " + at)
            .isCloseTo(value, within(Math.ulp(value)));
      }
    }
  }

  @Test
  void mosaicEqualsTheVendorsOwnStitching() {
    ArrayCube mosaic = Truth.read(Shared.file("data/agilent/5_Mosaic_agg1024_0000_0001.dmd"));
    ArrayCube stitched = Truth.read(Shared.file("data/agilent/5_mosaic_agg1024.hdr"));
    for (int pixel = 0; pixel < 32; pixel++) {
      assertThat(mosaic.spectra()[pixel])
          .isEqualTo(stitched.spectra()[(7 - pixel / 4) * 4 + pixel % 4]);
    }
  }

  @Test
  void opusResultIsTheCopyThatTheVendorExports() {
    float[] exported = Truth.read(Shared.file("data/text/peach_juice.dpt")).spectra()[0];
    assertThat(Truth.read(Shared.file("data/opus/peach_juice.0")).spectra()[0])
        .containsExactly(exported, within(1e-5f));
  }

  @Test
  void otherLayoutsOpen() {
    CubeInfo cytospec = Truth.read(Shared.file("data/mat/cytospec.mat")).info();
    assertThat(List.of(cytospec.width(), cytospec.height(), cytospec.bands()))
        .containsExactly(7, 11, 981);
    assertThat(cytospec.quantity()).isEqualTo(Quantity.RAMAN);
    assertThat(Truth.column(Truth.read(Shared.file("data/text/collagen.csv")), "type"))
        .hasSize(731)
        .startsWith("collagen");
    CubeInfo tab = Truth.read(Shared.file("data/text/4-angle-ftir_multiin1.tab")).info();
    assertThat(List.of(tab.width(), tab.height(), tab.bands())).containsExactly(2, 2, 129);
    assertThat(Truth.read(Shared.file("data/text/map_test.xyz")).spectra()[4][1])
        .isEqualTo(0.1243f);
    assertThat(Truth.read(Shared.file("data/reference/PCL_ZRef_Raw.mat")).info().bands())
        .isEqualTo(765);
  }
}
