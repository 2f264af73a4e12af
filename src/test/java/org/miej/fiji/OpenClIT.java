package org.miej.fiji;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.Cubes;
import org.miej.numerics.Doubles;
import org.miej.run.Scenes;
import org.miej.spectra.Axis;
import org.miej.spectra.Numbers;

/** The real kernels, in processes of their own. It needs a driver: CI installs PoCL. */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class OpenClIT {

  @TempDir Path folder;

  private Jvm miej(Map<String, String> environment, String javaOption, String words)
      throws Exception {
    List<String> all =
        new ArrayList<>(
            List.of(javaOption, "-jar", Jvm.TARGET.resolve("miej-standalone.jar").toString()));
    all.addAll(List.of(words.split(" ", -1)));
    return Jvm.run(Jvm.HOME, folder, environment, all);
  }

  private void save(int width, int height, int bands) {
    Scenes.save(
        Scenes.image(
            width, height, Axis.even(1000, 4000, bands), 0.001, pixel -> 0.1 + pixel % 7 / 20.0),
        folder.resolve("in.hdr"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mie-fit --neighbours no",
        "mie-fit --neighbours no --range 1100-1800 --na 0.4",
        "bassan-mie --grid-size 5 --range 1000-1800",
        "bassan-mie --grid-size 5 --range 1000-1800 --mie-index complex"
      })
  void agreesWithTheProcessor(String method) throws Exception {
    Cubes.writeSmall(folder.resolve("in.hdr"));
    for (String device : List.of("cpu", "opencl")) {
      Jvm run =
          miej(
              Map.of(),
              "-Xmx256m",
              "correct in.hdr --mask none --method %s --device %s --out %2$s"
                  .formatted(method, device));
      assertThat(run.status()).as(run.all()).isZero();
    }
    double[] differences =
        Cubes.relativeDifferences(
            Scenes.load(folder.resolve("cpu/corrected.hdr")).spectra(),
            Scenes.load(folder.resolve("opencl/corrected.hdr")).spectra());
    assertThat(Numbers.median(differences)).isLessThan(1e-4);
    if (method.startsWith("mie-fit")) {
      // An exact fit can end elsewhere after a start that differs by rounding.
      float[] steps = Cubes.map(folder.resolve("cpu"), "iterations").orElseThrow();
      float[] others = Cubes.map(folder.resolve("opencl"), "iterations").orElseThrow();
      assertThat(
              Doubles.max(
                  Doubles.of(steps.length, i -> steps[i] + others[i] > 0 ? 0 : differences[i])))
          .isLessThan(1e-5);
    } else {
      assertThat(Numbers.quantile(differences, 0.9)).isLessThan(1e-3);
    }
    assertThat(Doubles.max(differences)).as("no copy of the processor's").isPositive();
    assertThat(folder.resolve("opencl/report.json")).content().contains("device_name");
  }

  @Test
  void moreSpectraThanItsBufferHoldsGiveTheSameBitsOnAnyThreads() throws Exception {
    save(60, 25, 151);
    for (int threads = 1; threads <= 2; threads++) {
      Jvm run =
          miej(
              Map.of(),
              "-Xmx512m",
              "correct in.hdr --mask none --device opencl --threads %s --out %1$s"
                  .formatted(threads));
      assertThat(run.status()).as(run.all()).isZero();
    }
    assertThat(folder.resolve("1/corrected.dat"))
        .hasSameBinaryContentAs(folder.resolve("2/corrected.dat"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"correct in.hdr", "batch ."})
  void noDriverGetsOneMessageBeforeAnyWork(String command) throws Exception {
    save(2, 1, 151);
    Path none = Files.createDirectory(folder.resolve("none"));
    Jvm run =
        miej(
            Map.of("OCL_ICD_VENDORS", none.toString()),
            "-Xmx256m",
            command + " --device opencl --out out");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.all().lines())
        .singleElement()
        .asString()
        .contains("OpenCL finds no device", "--device");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void soDoesTooLittleMemory() throws Exception {
    save(2, 1, 9001);
    Jvm run =
        miej(
            Map.of("POCL_MEMORY_LIMIT", "1"),
            "-Xmx2g",
            "correct in.hdr --method bassan-mie --grid-size 20 --device opencl --out out");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.all())
        .containsOnlyOnce("miej:")
        .contains("too little memory", "274 MB")
        .doesNotContain("Correcting");
    assertThat(folder.resolve("out/corrected.hdr")).doesNotExist();
  }

  @Test
  void withNoOptionNothingNativeIsLoaded() throws Exception {
    save(2, 1, 151);
    Jvm run = miej(Map.of(), "-Xlog:class+load", "correct in.hdr --out out");
    assertThat(run.out()).contains("LaneInference").doesNotContain("com.sun.jna");
  }

  @Test
  void fijiRunsItThroughItsOwnJna() throws Exception {
    save(3, 2, 151);
    Jvm run =
        new HeadlessFiji(folder)
            .run(
                """
                run("Open Spectral Image...", "open=[" + args[0] + "]");
                run("Correct Scattering...", "device=opencl out=[" + args[1] + "]");
                """,
                folder.resolve("in.hdr"),
                folder.resolve("out"));
    assertThat(folder.resolve("out/report.json")).as(run.all()).content().contains("device_name");
  }
}
