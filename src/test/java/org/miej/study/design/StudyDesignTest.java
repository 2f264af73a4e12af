package org.miej.study.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.Cubes;
import org.miej.Shared;
import org.miej.option.Settings;
import org.miej.run.Job;
import org.miej.run.folder.FolderRun;
import org.miej.spectra.Monitor;
import org.miej.study.output.StudyFiles;

class StudyDesignTest {
  @TempDir Path root;

  private StudyDesign design(String source, String... options) {
    return StudyDesign.of(
        root.resolve(source), root.resolve("out"), Settings.of(options), StudyFiles::writtenIn);
  }

  private StudyDesign list(String text, String... options) throws IOException {
    Files.writeString(root.resolve("list.csv"), text);
    return design("list.csv", options);
  }

  /** From titles such as series/group, with bars between. */
  private StudyDesign groups(String titles, String... options) throws IOException {
    StringBuilder text = new StringBuilder("file;series;group\n");
    for (String title : titles.split("\\|")) {
      text.append(
          text.length()
              + ".hdr;"
              + (title.contains("/") ? title.replace('/', ';') : ";" + title)
              + "\n");
    }
    return list(text.toString(), options);
  }

  private void files(String... names) throws IOException {
    for (String name : names) {
      Files.createDirectories(root.resolve(name).getParent());
      Cubes.writeSmall(root.resolve(name));
    }
  }

  private static List<String> controls(StudyDesign design) {
    return design.series().stream().map(series -> series.control().title()).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "WT drug|WT untreated, WT untreated",
    "drug|HeLa control, HeLa control",
    "KO|wild-type, wild-type",
    "drug|Controls, Controls",
    "a|ctrl2, ctrl2",
    "b|uncontrolled|controlled, b"
  })
  void theControlIsKnownByItsWords(String names, String control) throws IOException {
    assertThat(controls(groups(names))).containsExactly(control);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"HaCaT drug|HaCaT control|HeLa control", "control|vehicle|drug", "WT|KO control"})
  void severalControlsAreRefused(String names) {
    assertThatThrownBy(() -> groups(names))
        .hasMessageContaining("Several groups could be the control");
  }

  @Test
  void eachSeriesHasItsOwnControl() throws IOException {
    String titles = "HeLa/drug|HeLa/HeLa control|HaCaT/drug|HaCaT/DMSO, 1%|HaCaT/none";
    StudyDesign design = groups(titles);
    assertThat(controls(design)).containsExactly("HeLa/HeLa control", "HaCaT/drug");
    assertThat(design.notes()).singleElement().asString().contains("first is taken: 'HaCaT/drug'");
    assertThat(controls(groups(titles, "control", "none, HeLa control")))
        .containsExactly("HeLa/HeLa control", "HaCaT/none");
    assertThatThrownBy(() -> groups(titles, "control", "DMSO, 1%"))
        .hasMessageContaining("no group 'DMSO, 1%' in the series 'HeLa'");
  }

  @Test
  void groupsKeepTheUsersOrder() throws IOException {
    assertThat(groups("z|control|a").groups())
        .extracting(Group::name)
        .containsExactly("z", "control", "a");
    files("in/10 uM/x.csv", "in/2 uM/x.csv", "in/0.5 uM/x.csv");
    assertThat(design("in").groups())
        .extracting(Group::name)
        .containsExactly("0.5 uM", "2 uM", "10 uM");
    assertThat(design("in", "order", "10 uM, 2 uM").groups())
        .extracting(Group::name)
        .containsExactly("10 uM", "2 uM", "0.5 uM");
    assertThatThrownBy(() -> design("in", "order", "3 uM"))
        .hasMessageContaining("no group or series");
  }

  @Test
  void twoLevelsOfFoldersAreSeriesUnlessTheyLookLikeDishes() throws IOException {
    files(
        "in/a/control/x.csv",
        "in/a/drug/x.csv",
        "in/b/control/x.csv",
        "dishes/control/1/x.csv",
        "dishes/drug/1/x.csv");
    assertThat(controls(design("in"))).containsExactly("a/control", "b/control");
    assertThatThrownBy(() -> design("dishes")).hasMessageContaining("seem to be the groups");
  }

  @Test
  void aFolderThatHoldsAnEarlierResultIsStillAGroup() throws IOException {
    files("in/control/x.csv", "in/drug/y.csv");
    try (Job job =
        Job.open(
            root.resolve("in/drug/y.csv"), Settings.of("method", "rubber-band", "maps", "none"))) {
      FolderRun.correct(job, root.resolve("in/drug"), Monitor.SILENT);
      FolderRun.correct(job, root.resolve("in/control/result"), Monitor.SILENT);
    }
    StudyDesign design = design("in");
    assertThat(design.members())
        .extracting(Member::title)
        .containsExactly("x.csv (control)", "y.csv (drug)");
    assertThat(design.notes()).isEmpty();
  }

  @Test
  void aListMayHaveATitleAndItsOwnWordForGroups() throws IOException {
    StudyDesign design =
        list(
            "sep=,\nMy cells, May\n\nFile,Treatment,Replicate,Remark\nx.hdr,Fefarae\u0301,1,\n,,,lost\ny.hdr,Fefara\u00e9,2,\n",
            "group-column",
            "treatment");
    assertThat(design.groups()).containsExactly(new Group("", "Fefara\u00e9"));
    assertThat(design.members())
        .extracting(member -> member.originOf(0).replicate())
        .containsExactly("1", "2");
  }

  @Test
  void tooManyGroupsOrFilesAreRefusedAtOnce() {
    IntFunction<String> rows =
        groups ->
            IntStream.range(0, groups > 1 ? groups : 5_001)
                .mapToObj(i -> i + ".hdr,g" + i % groups)
                .collect(Collectors.joining("\n", "file,group\n", ""));
    assertThatThrownBy(() -> list(rows.apply(3000)))
        .hasMessageContaining("3000 groups, and the limit is 400");
    assertThatThrownBy(() -> list(rows.apply(1))).hasMessageContaining("the limit is 5000");
  }

  @ParameterizedTest
  @CsvSource({
    "class-max.csv, None 3 NA 3 Max 2",
    "class-sd.csv, Wistar 4 SD 4",
    "class-nfd.csv, Fefaraé 4 treated 4",
    "class-xy.csv, control 4 treated 4",
    "irootlab.txt, control 3 treated 3"
  })
  void noGroupOfAFieldFileVanishes(String name, String expected) {
    StudyDesign design = design(Shared.file("field/0.2.0/" + name).toString());
    List<Group> each = design.members().get(0).origins().stream().map(CellOrigin::group).toList();
    assertThat(
            design.groups().stream()
                .map(group -> group.name() + " " + Collections.frequency(each, group))
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }
}
