package org.miej.fiji;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;
import org.miej.option.Option;

public class MenuTest {
  private static List<MatchResult> entries() throws IOException {
    return Pattern.compile("\"(.+)\", org.miej.fiji.Menu_Entry\\(\"(\\w+)\"\\)")
        .matcher(Files.readString(Path.of("plugins.config")))
        .results()
        .toList();
  }

  /** In the order of the menu. */
  public static List<MenuCommand> commands() throws IOException {
    return entries().stream()
        .map(
            entry ->
                (MenuCommand)
                    ReflectionSupport.newInstance(
                        ReflectionSupport.tryToLoadClass("org.miej.fiji." + entry.group(2))
                            .getOrThrow(IllegalStateException::new)))
        .toList();
  }

  @Test
  void eachEntryNamesAClassWithItsLabel() throws IOException {
    assertThat(entries()).hasSizeGreaterThan(10).allMatch(entry -> entry.group(2).contains("_"));
    assertThat(commands())
        .extracting(MenuCommand::label)
        .isEqualTo(entries().stream().map(entry -> entry.group(1)).toList());
    for (MenuCommand command : commands()) {
      assertThat(command.options()).extracting(Option::key).doesNotHaveDuplicates();
    }
  }

  @Test
  void theTopOfTheMenuIsShortAndItsSubmenusComeLast() throws IOException {
    List<MatchResult> lines =
        Pattern.compile("Plugins>MieJ(?:>(.+?))?, \"([^-].*?)\"")
            .matcher(Files.readString(Path.of("plugins.config")))
            .results()
            .toList();
    List<String> top =
        lines.stream().map(line -> line.group(line.group(1) == null ? 2 : 1)).distinct().toList();
    assertThat(top).hasSizeLessThanOrEqualTo(14);
    // ImageJ sorts each submenu in among the labels that are there before it.
    assertThat(top.subList(top.size() - 3, top.size()))
        .isEqualTo(top.stream().sorted().skip(top.size() - 3).toList());
  }

  /** The options page is made from the declarations, but the table of entries is not. */
  @Test
  void theManualNamesEveryEntry() throws IOException {
    assertThat(Path.of("docs", "macros.md"))
        .content()
        .contains(commands().stream().map(MenuCommand::label).toList());
  }
}
