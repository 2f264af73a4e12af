package org.miej;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.miej.run.Methods;
import org.miej.run.plan.Plan;

/** Holds the arrows that docs/architecture.md draws. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Plan.class.getProtectionDomain().getCodeSource().getLocation());

  private static final String BASE = "spectra option json numerics";
  private static final String UP_TO_RUN = BASE + " optics opencl io correct result report run";
  private static final String CORE = UP_TO_RUN + " simulate sphere fdtd study compare";

  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          Map.entry("spectra", ""),
          Map.entry("option", "spectra"),
          Map.entry("json", "spectra"),
          Map.entry("numerics", "spectra"),
          Map.entry("optics", BASE),
          Map.entry("io", BASE),
          Map.entry("opencl", "spectra"),
          Map.entry("correct", BASE + " optics opencl"),
          Map.entry("simulate", BASE + " optics"),
          Map.entry("result", BASE + " optics io correct"),
          Map.entry("report", BASE + " io correct result"),
          Map.entry("run", UP_TO_RUN),
          Map.entry("sphere", UP_TO_RUN),
          Map.entry("fdtd", UP_TO_RUN),
          Map.entry("study", UP_TO_RUN),
          Map.entry("compare", UP_TO_RUN + " simulate"),
          Map.entry("service", CORE),
          Map.entry("command", CORE),
          Map.entry("fiji", CORE + " command"),
          Map.entry("cli", CORE + " command"),
          Map.entry("spark", CORE + " cli"));

  @Test
  void everyPackageHasItsPlace() {
    assertThat(
            CLASSES.stream()
                // ImageJ looks for this one in no package.
                .filter(type -> !type.getName().equals("HandleExtraFileTypes"))
                .map(JavaClass::getPackageName)
                .map(name -> name.split("\\.")[2])
                .distinct())
        .isSubsetOf(MAY_USE.keySet());
  }

  @Test
  void packagesUseOnlyThoseBelowThem() {
    MAY_USE.forEach(
        (user, used) -> {
          List<String> allowed = Arrays.asList((user + " " + used).split(" "));
          String[] forbidden =
              MAY_USE.keySet().stream()
                  .filter(name -> !allowed.contains(name))
                  .map(ArchitectureTest::tree)
                  .toArray(String[]::new);
          noClasses()
              .that()
              .resideInAPackage(tree(user))
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(forbidden)
              .allowEmptyShould(true)
              .check(CLASSES);
        });
  }

  @Test
  void noPackageIsInACycleAtAnyDepth() {
    slices().matching("org.miej.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void aRunKnowsMethodsOnlyThroughItsRegister() throws IOException {
    noClasses()
        .that()
        .resideInAnyPackage(trees("run result report"))
        .and()
        .doNotBelongToAnyOf(Methods.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.miej.correct.*..")
        .check(CLASSES);
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/miej/run"))) {
      assertThat(files.filter(Files::isRegularFile))
          .isNotEmpty()
          .allSatisfy(file -> assertThat(file).content().doesNotContain(Methods.DEFAULT.name()));
    }
  }

  @Test
  void theCoreKnowsNoImageJ() {
    noClasses()
        .that()
        .resideInAnyPackage(trees(CORE + " spark"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("ij..", "org.scijava..", "java.awt..", "javax.swing..")
        .check(CLASSES);
  }

  @Test
  void theServiceKnowsNoDialogs() {
    noClasses()
        .that()
        .resideInAPackage(tree("service"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("ij..", "java.awt..", "javax.swing..")
        .allowEmptyShould(true)
        .check(CLASSES);
  }

  @Test
  void mathematicsKnowsNoFilesOrThreads() {
    noClasses()
        .that()
        .resideInAnyPackage(trees("spectra numerics optics correct"))
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.nio\\.file\\.Files|java\\.io\\.File.*|java\\.lang\\.Thread|java\\.util\\.concurrent\\.(Executor.*|ForkJoin.*)")
        .check(CLASSES);
  }

  @Test
  void onlyTheClusterNeedsSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackage(tree("spark"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(CLASSES);
  }

  private static String tree(String name) {
    return "org.miej." + name + "..";
  }

  private static String[] trees(String names) {
    return Stream.of(names.split(" ")).map(ArchitectureTest::tree).toArray(String[]::new);
  }
}
