package org.miej.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.miej.fiji.MenuCommand;
import org.miej.fiji.MenuTest;
import org.miej.io.Formats;
import org.miej.option.Option;
import org.miej.run.CorrectionOptions;
import org.miej.run.Methods;
import org.miej.run.folder.FolderRun;

/** Keeps docs/options.md equal to the declarations. With -Dmiej.updateDocs it writes the page. */
class OptionTablesTest {
  private static final Path PAGE = Path.of("docs/options.md");

  @Test
  void thePageListsEveryOptionAsDeclared() throws IOException {
    StringBuilder page =
        new StringBuilder(
            """
            # Options

            A flag `--axis-unit um` is `axis_unit=um` in a macro and in the Java API. An option with no value,
            such as `--overwrite`, is off unless given. This page is made from the declarations by
            `mvn test -Dtest=OptionTablesTest -Dmiej.updateDocs`.
            """);
    Set<Option<?>> ofCorrect = new HashSet<>(FolderRun.ALL_OPTIONS);
    Main.verbs()
        .forEach(
            (name, supplier) -> {
              Subcommand verb = supplier.get();
              page.append("\n## ")
                  .append(name)
                  .append("\n\n`")
                  .append(
                      String.join(" ", "./miej", name, String.join(" ", verb.arguments)).strip())
                  .append("`: ")
                  .append(verb.summary);
              boolean first = name.equals("correct");
              var own =
                  verb.options.stream()
                      .filter(option -> first || !ofCorrect.contains(option))
                      .toList();
              var shared =
                  verb.options.stream()
                      .filter(option -> !own.contains(option))
                      .map(option -> "`--" + option.key() + "`")
                      .toList();
              page.append(
                  shared.isEmpty()
                      ? "\n"
                      : "\n\nAs for `correct`: " + String.join(", ", shared) + ".\n");
              page.append(own.isEmpty() ? "" : "\n| Option | Meaning |\n|---|---|\n");
              own.forEach(option -> page.append(row("--" + option.key(), option)));
            });
    appendMenu(page);
    if (System.getProperty("miej.updateDocs") != null) {
      Files.writeString(PAGE, page);
    }
    assertThat(PAGE).content().as("Update it with -Dmiej.updateDocs").isEqualTo(page.toString());
  }

  private static void appendMenu(StringBuilder page) throws IOException {
    page.append("\n## Menu entries\n");
    Set<Option<?>> listed = new HashSet<>();
    Main.verbs().values().forEach(verb -> listed.addAll(verb.get().options));
    for (MenuCommand command : MenuTest.commands()) {
      List<String> shared =
          command.options().stream()
              .filter(listed::contains)
              .map(option -> "`" + option.macroKey() + "`")
              .toList();
      List<Option<?>> own =
          command.options().stream().filter(option -> !listed.contains(option)).toList();
      page.append(command.options().isEmpty() ? "" : "\n### " + command.label() + "\n");
      page.append(shared.isEmpty() ? "" : "\nAs above: " + String.join(", ", shared) + ".\n");
      page.append(own.isEmpty() ? "" : "\n| Key | Meaning |\n|---|---|\n");
      own.forEach(option -> page.append(row(option.macroKey(), option)));
    }
  }

  private static String row(String name, Option<?> option) {
    return "| `" + name + "` | " + Arguments.describe(option).replace("|", "\\|") + " |\n";
  }

  @Test
  void noKeyStandsForTwoOptions() {
    Set<Option<?>> all = new HashSet<>(CorrectionOptions.COMMON);
    Methods.ALL.forEach(method -> all.addAll(method.options()));
    all.addAll(FolderRun.OPTIONS);
    all.addAll(Formats.READ_OPTIONS);
    assertThat(all.stream().map(Option::key)).doesNotHaveDuplicates();
  }
}
