package org.miej.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.miej.spectra.Numbers;

/** One table of docs/validation.md, which replaces the table between its two marks there. */
final class ValidationPage {
  private static final Path PAGE = Path.of("docs", "validation.md");

  private final String name;
  private final StringBuilder table = new StringBuilder();

  ValidationPage(String name, Object... header) {
    this.name = name;
    row(header);
    table.append("|---".repeat(header.length)).append("|\n");
  }

  /** Numbers keep three digits. */
  void row(Object... cells) {
    table.append(
        Arrays.stream(cells)
            .map(
                cell ->
                    cell instanceof Double number ? Numbers.rounded(number, 3) : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |\n")));
  }

  void save() throws IOException {
    String page = Files.readString(PAGE);
    String mark = "<!-- " + name + " -->\n\n";
    assertThat(page).contains(mark);
    int start = page.indexOf(mark) + mark.length();
    int end = page.indexOf("\n<!-- end -->", start);
    Files.writeString(PAGE, page.substring(0, start) + table + page.substring(end));
  }
}
