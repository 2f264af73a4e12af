package org.miej.fiji;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.miej.Cubes;
import org.miej.Shared;
import org.miej.cli.Main;
import org.miej.run.Filter;
import org.miej.run.Scenes;
import org.miej.spectra.ArrayCube;

/**
 * The menu entries from macros, with no display. All cases share one process, which is slow to
 * start.
 */
class MenuIT {
  private static final String OPEN = "run('Open Spectral Image...', 'open=[in.hdr]');";
  private static final String QUICK = "method=me-emsc iterations=1 maps=none";
  private static final String CORRECT = "run('Correct Scattering...', '" + QUICK + "');";
  private static final String END = "reached the end";

  /** A macro, and what it prints; if that is an error, the macro must stop there. */
  private record Case(String macro, String prints, boolean stops) {
    static Case good(String macro, String prints) {
      return new Case(macro, prints, false);
    }

    static Case bad(String macro, String prints) {
      return new Case(macro, prints, true);
    }
  }

  @TempDir static Path folder;
  private static Jvm fiji;

  static List<Case> cases() {
    return Stream.of(
            goodCases(),
            measuringCases(),
            fileCases(),
            variableCases(),
            microscopeCases(),
            badCases())
        .flatMap(cases -> cases)
        .toList();
  }

  private static Stream<Case> goodCases() {
    return Stream.of(
        Case.good(
            "run('Mie Calculator...', 'radius=3 material=constant k=0'); print(getTitle(), isOpen('mie-absorbance'));",
            "mie-efficiency 1"),
        Case.good(
            "run('Simulate Cells...', 'kind=no-scatter count=6 step=16'); run('Compare Methods...', 'methods=emsc,rubber-band mask=none');"
                + "print(getResultLabel(nResults - 3), (getResult('error', nResults - 3) < 0.2), isOpen('simulated-pca'));",
            "simulated:emsc 1 1"),
        Case.good(
            OPEN
                + "makePoint(8, 6); run('Retrieve Sphere Index...', 'method=van-dijk radius=3 n0=1.3');"
                + "print(getTitle(), getResult('radius_um', nResults - 1));",
            "in-k 3"),
        Case.good(
            OPEN + "getPixelSize(unit, w, h); print(getTitle(), w, unit, getInfo('slice.label'));",
            "in 11 microns 165"),
        Case.good(
            OPEN + CORRECT + "run('Measure Spectra'); print('several', (nResults > 3));",
            "several 1"),
        Case.good(
            OPEN
                + CORRECT
                + "run('Measure Spectra'); selectImage('in-objects'); print('numbered', (nResults == getValue('Max')));",
            "numbered 1"),
        Case.good("run('Open Sample'); print(getTitle(), (nSlices > 100));", "cells 1"),
        Case.good(
            OPEN
                + "before = getValue('Mean');"
                + CORRECT
                + "title = getTitle(); selectImage('in'); print(title, (before == getValue('Mean')));",
            "in-corrected 1"),
        Case.good(
            OPEN
                + "makeRectangle(2, 3, 4, 5); run('Correct Scattering...', 'mask=none "
                + QUICK
                + "');"
                + "selectImage('in-status'); print(getPixel(1, 3), (getPixel(2, 3) != 1), getPixel(6, 3));",
            "1 1 1"),
        Case.good(
            "newImage('my mask', '8-bit black', 16, 12, 1); setPixel(3, 4, 255);"
                + OPEN
                + "run('Correct Scattering...', 'mask=[my mask] "
                + QUICK
                + "');"
                + "run('Measure Spectra', 'labels=[my mask]');"
                + "print(getResultLabel(0), getResult('x', 0), getResult('pixels', 0), nResults);",
            "in-corrected:255 3 1 1"),
        Case.good(
            OPEN
                + CORRECT
                + "selectImage('in'); run('Correct Scattering...', 'range=1000-1800 "
                + QUICK
                + "');"
                + "selectImage('in-corrected'); n = nSlices; selectImage('in-corrected-old1'); print('newest', (n < nSlices));",
            "newest 1"),
        Case.good(
            "newImage('bare', '32-bit ramp', 4, 4, 3); run('Set Wavenumbers...', 'wavenumbers=1700:1600');"
                + "run('Save Spectral Image...', 'save=bare.tif'); close(); open(getInfo('user.dir') + '/bare.tif');"
                + "setSlice(2); print(getInfo('slice.label'));",
            "1650 cm-1"),
        Case.good(
            OPEN
                + "run('Explore Spectra...', 'x=3 y=4 "
                + QUICK
                + "'); print(getTitle(), isOpen('in-explored'));"
                + "run('Correct Scattering...', 'mask=none "
                + QUICK
                + "'); selectImage('in-rmse');"
                + "print(0 + (getResult('rmse', 0) == getPixel(3, 4)));",
            "in 1\n1"),
        Case.good(
            "run('Simulate Cells...', 'width=16 height=16 step=8 rays=4');"
                + CORRECT
                + "run('Score Against Truth...', 'truth=auto'); selectImage('simulated-pure');"
                + "run('Score Against Truth...', 'truth=simulated-pure');"
                + "print('errors', (getResult('error', 0) > 0), getResult('error', 1));",
            "errors 1 0"),
        Case.good(
            OPEN
                + "run('Save Spectral Image...', 'save=table.csv'); close();"
                + "run('Open Spectral Image...', 'open=table.csv virtual');"
                + "run('Correct Scattering...', 'out=saved "
                + QUICK
                + "');"
                + "print(getTitle(), File.exists('saved/report.html'), isOpen('table-rmse'));",
            "table-corrected 1 1"));
  }

  private static Stream<Case> measuringCases() {
    String result = OPEN + "run('Correct Scattering...', 'method=emsc maps=none');";
    return Stream.of(
        Case.good(
            result
                + "run('Measure Spectra'); n = nResults;"
                + "run('Duplicate...', 'duplicate'); makeRectangle(0, 0, 15, 12); run('Crop'); run('Measure Spectra');"
                + "print(getResultString('input', n), (getResult('scale', n) == getResult('scale', 0)));",
            "in 1"),
        Case.good(
            result
                + "makeRectangle(0, 0, 4, 4); Overlay.addSelection; makeRectangle(0, 0, 8, 8); run('Measure Spectra');"
                + "print('selected', nResults, getResult('pixels', 0));",
            "selected 1 64"),
        Case.good(
            "run('Open Spectral Image...', 'open=filter.hdr'); run('Correct Scattering...', 'illumination=axial neighbours=no');"
                + "run('Count Particles'); run('Count Particles'); print(getResultString('material', 1), getResult('area_um2', 1), Overlay.size);",
            "pet 500 2"),
        Case.bad(result + "run('Count Particles');", "has no named materials"),
        Case.good(
            result
                + "run('Process Spectra...', 'derivative=second'); run('View Spectra...', 'normalise=vector');"
                + "run('Cluster Map...', 'clusters=3'); print(getTitle(), getValue('Max'), nResults, isOpen('in-corrected-processed-spectrum'));",
            "in-corrected-processed-clusters 3 3 1"),
        Case.good(
            result
                + "run('Measure Spectra'); n = nResults; run('Measure Spectra'); print('outlines', (Overlay.size == n), (nResults == 2 * n));"
                + "makeRectangle(0, 0, 4, 4); Overlay.addSelection; run('Select None'); run('Measure Spectra'); print('own', nResults - 2 * n);",
            "outlines 1 1\nown 1"),
        Case.good(
            result
                + "run('Principal Components...', 'components=4 within=1000-1800,2800-3000'); getDimensions(w, h, c, z, t);"
                + "print(getTitle(), c, z, is('composite'), isOpen('in-corrected-loadings'));"
                + "newImage('classes', '8-bit black', w, h, 1); makeRectangle(0, 0, 8, h); run('Set...', 'value=1');"
                + "selectImage('in-corrected'); run('Measure Spectra', 'labels=classes label_zero'); print(getResultLabel(0), getResult('pixels', 0), nResults);",
            "in-corrected-components 4 1 1 1\nin-corrected:0 96 2"),
        Case.good(
            "run('Open Spectral Image...', 'open=groups.csv'); print(getHeight(), getWidth()); run('Principal Components...', 'components=2');"
                + "print(getTitle()); selectImage('groups'); run('View Spectra...', 'plot=means'); print(getTitle());",
            "1 4\ngroups-scores\ngroups-figure"),
        Case.bad(OPEN + "run('View Spectra...', 'plot=all');", "are for a table of spectra"));
  }

  private static Stream<Case> fileCases() {
    return Stream.of(
        Case.good(
            OPEN
                + "run('Save Spectral Image...', 'save=own.tif'); setSlice(9); before = getValue('Mean');"
                + "run('Open Spectral Image...', 'open=own.tif virtual'); saveAs('Tiff', 'own.tif'); close();"
                + "run('Open Spectral Image...', 'open=own.tif'); setSlice(9); print('kept', (before == getValue('Mean')));",
            "kept 1"),
        Case.good(
            OPEN
                + "run('Save Spectral Image...', 'save=shown.hdr'); setSlice(9); before = getValue('Mean');"
                + "run('Open Spectral Image...', 'open=shown.hdr virtual'); selectImage('in'); run('Add...', 'value=1 stack');"
                + "run('Save Spectral Image...', 'save=shown.hdr overwrite'); selectImage('shown');"
                + "setSlice(9); print('kept', (before == getValue('Mean')));",
            "kept 1"));
  }

  private static Stream<Case> variableCases() {
    return Stream.of(
        Case.good(
            OPEN
                + "dir = 'my out'; n = 1; yes = true;"
                + "run('Correct Scattering...', 'out=&dir method=me-emsc iterations=[&n] maps=none overwrite=&yes');"
                + "print('folders', File.exists('my out/report.html'), File.exists('&dir'));",
            "folders 1 0"),
        Case.bad(OPEN + "run('Correct Scattering...', 'out=&nowhere');", "a variable 'nowhere'"),
        Case.bad(
            OPEN + "dir = newArray(2); run('Correct Scattering...', 'out=&dir');",
            "a variable 'dir'"));
  }

  private static Stream<Case> microscopeCases() {
    return Stream.of(
        Case.good(
            "newImage('block', '8-bit white', 4, 3, 5); setVoxelSize(500, 500, 300, 'nm');"
                + "run('Virtual Microscope...', 'stack=block index=1.4+0.02i points=3 mesh=0.18');"
                + "print(getTitle(), nResults, (getResult('absorption', 2) > 0.01));",
            "virtual-microscope 3 1"),
        Case.good(
            "run('Virtual Microscope...', 'ellipsoid=1,1,1 index=1.4 points=3 field=1200,3000'); selectImage('virtual-microscope-field');"
                + "print(nSlices, getInfo('slice.label'), Overlay.size, (getValue('Max') > 0.9));",
            "2 1200 cm-1 1 1"),
        Case.good(
            "run('Simulate Cells...', 'width=16 height=16 step=12 rays=4'); makeRectangle(7, 7, 2, 2);"
                + "run('Fit Cell Shape...', 'starts=2'); thick = getResult('rz', 0);"
                + "run('Fit Cell Shape...', 'fit=maps mask=none starts=1');"
                + "selectImage('simulated-rx_max'); print('shape', (thick > 0), (getPixel(7, 7) > 1));",
            "shape 1 1"));
  }

  private static Stream<Case> badCases() {
    return Stream.of(
        Case.bad(CORRECT, "There is no image open"),
        Case.bad(
            "newImage('x', '32-bit', 160, 160, 1000); run('Correct Scattering...', 'wavenumbers=1000:4000');",
            "too little memory for the corrected stack"),
        Case.bad("newImage('x', 'RGB', 4, 4, 50);" + CORRECT, "is an RGB picture"),
        Case.bad("newImage('x', '32-bit', 4, 4, 1);" + CORRECT, "is a single slice"),
        Case.bad("newImage('x', '32-bit', 4, 4, 50);" + CORRECT, "Set Wavenumbers..."),
        Case.bad(
            "newImage('m', '8-bit', 4, 4, 1);" + OPEN + "run('Correct Scattering...', 'mask=m');",
            "Give one of the same size"),
        Case.bad(OPEN + "run('Correct Scattering...', 'iteratons=3');", "no option 'iteratons'"),
        Case.bad(OPEN + "run('Correct Scattering...', 'method=best');", "cannot be 'best'"),
        Case.bad(OPEN + "run('Correct Scattering...', 'na=abc');", "cannot be 'abc'"),
        Case.bad(
            OPEN + "run('Save Spectral Image...', 'save=in.hdr');", "set the option 'overwrite'"),
        Case.bad("run('Open Spectral Image...', 'open=[not there.hdr]');", "does not exist"),
        Case.bad("run('Open Spectral Image...', '');", "The option 'open' needs a value"),
        Case.bad(
            "run('Batch Correct...', 'folder=broken out=batch');", "0 done, 0 skipped, 1 failed"));
  }

  @BeforeAll
  static void runAll() throws IOException, InterruptedException {
    Cubes.writeSmall(folder.resolve("in.hdr"));
    Scenes.save(
        new Filter().with("pp", 0.3, 3, 3, 4, 4).with("pet", 0.3, 9, 20, 5, 4).cube(),
        folder.resolve("filter.hdr"));
    Files.writeString(
        folder.resolve("groups.csv"),
        "wavenumber,a_1,a_2,b_1,b_2\n1000,1,2,3,4\n1002,2,1,1,5\n1004,1,3,2,1\n");
    Files.writeString(Files.createDirectory(folder.resolve("broken")).resolve("a.hdr"), "ENVI");
    List<String> macros = new ArrayList<>();
    cases().forEach(one -> macros.add(one.macro() + "print('" + END + "');"));
    String driver =
        """
        for (i = 0; i < args.length; i++) {
          run("Close All");
          run("Clear Results");
          mark = "#case " + i + "#";
          print(mark);
          call("org.miej.fiji.ScriptRunner.printError", mark);
          File.saveString(args[i], "case.ijm");
          runMacro(getInfo("user.dir") + "/case.ijm");
        }
        """;
    fiji = new HeadlessFiji(folder).run(driver, macros.toArray());
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("cases")
  void behaves(Case one) {
    int index = cases().indexOf(one);
    String out = part(fiji.out(), index).replaceAll("(?m)^MieJ: .*\n", "");
    String all = out + part(fiji.err(), index);
    assertThat(all).as(one.macro()).contains(one.prints()).doesNotContain("\tat ");
    assertThat(out.contains(END)).as(all).isEqualTo(!one.stops());
  }

  private static String part(String printed, int index) {
    String[] parts = printed.split("#case \\d+#", -1);
    assertThat(parts).as(fiji.all()).hasSizeGreaterThan(index + 1);
    return parts[index + 1];
  }

  @Test
  @Tag("slow")
  void sharedFilesOpenAsTheCommandLineReadsThem(@TempDir Path work)
      throws IOException, InterruptedException {
    Path data = Shared.file("data");
    JsonObject files =
        JsonParser.parseString(Files.readString(data.resolve("expected.json"))).getAsJsonObject();
    files.remove("_convention");
    Path reference = Shared.file("benchmark/matrigel.csv");
    Path cells = Shared.file("benchmark/cells.hdr");
    String macro =
        """
        run("Open Spectral Image...", "open=[" + args[0] + "]");
        run("Correct Scattering...", "method=me-emsc reference=[" + args[1] + "] mask=none");
        run("Save Spectral Image...", "save=corrected.hdr");
        selectImage("cells-alpha0");
        save("alpha0.tif");
        for (i = 2; i < args.length; i++) {
          run("Open Spectral Image...", "open=[" + args[i] + "]");
          print("opened", i, getWidth() * getHeight(), nSlices);
          run("Save Spectral Image...", "save=" + i + ".hdr");
          close();
        }
        """;
    List<Object> arguments = new ArrayList<>(List.of(cells, reference));
    files.keySet().forEach(name -> arguments.add(data.resolve(name)));
    Jvm run = new HeadlessFiji(work).run(macro, arguments.toArray());

    int index = 2;
    for (String name : files.keySet()) {
      ArrayCube direct = Cubes.read(data.resolve(name));
      assertThat(run.all())
          .contains("opened " + index + " " + direct.info().pixels() + " " + direct.info().bands());
      ArrayCube saved = Cubes.read(work.resolve(index++ + ".hdr"));
      assertThat(saved.info().axis()).as(name).isEqualTo(direct.info().axis());
      assertThat(saved.info().width()).as(name).isEqualTo(direct.info().width());
      assertThat(saved.info().quantity()).as(name).isEqualTo(direct.info().quantity());
      assertThat(Arrays.deepEquals(saved.spectra(), direct.spectra())).as(name).isTrue();
    }
    Path out = work.resolve("out");
    String[] words = {
      "correct",
      cells.toString(),
      "--out=" + out,
      "--method=me-emsc",
      "--reference=" + reference,
      "--mask=none"
    };
    assertThat(Main.run(words, System.out, System.err)).isZero();
    assertThat(work.resolve("corrected.dat")).hasSameBinaryContentAs(out.resolve("corrected.dat"));
    assertThat(Cubes.plane(work.resolve("alpha0.tif")))
        .isEqualTo(Cubes.plane(out.resolve("alpha0.tif")));
  }
}
