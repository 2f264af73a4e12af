package org.miej.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.miej.io.disk.Limits;
import org.miej.io.table.ListFile;
import org.miej.option.Settings;

/** Workbooks that fastexcel alone would refuse, misread or run out of memory on. */
class WorkbooksTest {
  private static final String ROW = "<row r=\"99\">%s</row></sheetData>";

  @TempDir Path folder;

  /** The fixture with each part changed, and without those that become empty. */
  private Path changed(String fixture, UnaryOperator<String> change) throws IOException {
    Path file = folder.resolve("changed.xlsx");
    try (ZipFile in = new ZipFile(new Specimens(folder).fixture(fixture).toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        String part = change.apply(new String(in.getInputStream(entry).readAllBytes(), UTF_8));
        if (!part.isEmpty()) {
          out.putNextEntry(new ZipEntry(entry.getName()));
          out.write(part.getBytes(UTF_8));
        }
      }
    }
    return file;
  }

  private Path withRow(String cells) throws IOException {
    return changed("book.xlsx", part -> part.replace("</sheetData>", ROW.formatted(cells)));
  }

  @Test
  void strictOpenXmlOpens() throws IOException {
    UnaryOperator<String> strict =
        part ->
            part.replace(
                    "schemas.openxmlformats.org/officeDocument/2006",
                    "purl.oclc.org/ooxml/officeDocument")
                .replace(
                    "schemas.openxmlformats.org/spreadsheetml/2006",
                    "purl.oclc.org/ooxml/spreadsheetml");
    Truth.assertList(Truth.read(changed("book.xlsx", strict)));
    Path dated =
        changed("cells.xlsx", part -> part.replace("t=\"n\"><v>45413<", "t=\"d\"><v>2024-05-02<"));
    Truth.assertRefused(dated, "holds '2024-05-02' where a number belongs", "dataset", "date");
  }

  @Test
  void listHasItsNumbersAsTheyWereTyped() throws IOException {
    Path file =
        changed(
            "cells.xlsx",
            part -> part.replace(">1000<", ">1000.0<").replace(">0.5<", ">0.10000000000000001<"));
    Predicate<List<String>> header = cells -> cells.contains("1000");
    assertThat(ListFile.rows(file, Settings.DEFAULTS, header).orElseThrow())
        .hasSize(4)
        .startsWith(List.of("1000", "0.1"), List.of("1004", "TRUE"));
    assertThat(ListFile.rows(file, Settings.of("dataset", "two"), header).orElseThrow())
        .hasSize(Truth.BANDS);
  }

  @Test
  void workbookWithoutStylesOpens() throws IOException {
    Truth.assertList(
        Truth.read(changed("book.xlsx", part -> part.contains("<styleSheet") ? "" : part)));
  }

  @Test
  void chartSheetIsNoDataSet() throws IOException {
    Path file =
        changed(
            "cells.xlsx",
            part -> part.replaceFirst("/worksheet(\" Target=\"[^\"]*sheet2)", "/chartsheet$1"));
    Truth.assertRefused(file, "one of 'truth', 'two'.", "dataset", "date");
  }

  @Test
  void formulasGiveTheirValuesAndTheirErrorsNan() throws IOException {
    Path file = changed("cells.xlsx", part -> part.replace("<v>", "<f>A1</f><v>"));
    assertThat(Truth.read(file, "dataset", "truth").spectra()[0])
        .containsExactly(0.5f, Float.NaN, Float.NaN, 0.25f);
    Truth.assertRefused(file, "Line 2, column 2 holds '2024-05-01'", "dataset", "date");
  }

  @ParameterizedTest
  @CsvSource({
    "<c r=\"ZZZZZZ99\"><v>1</v></c>, 'columns, and the limit is 16384'",
    "<c r=\"A99\" t=\"s\"><v>2000000000</v></c>, a text that the workbook lacks",
    "<c r=\"A99\" t=\"new\"><v>1</v></c>, malformed",
    "<c r=\"A99\">, malformed"
  })
  void impossibleCellIsRefused(String cell, String cause) throws IOException {
    Truth.assertRefused(withRow(cell), cause, "dataset", "Spectra");
  }

  @Test
  void rowPastALimitIsRefused() throws IOException {
    Truth.assertRefused(withRow("<c/>".repeat(20_000)), "the limit is 16384");
    Truth.assertRefused(withRow("<c>".repeat(100)), "levels of nesting");
    Truth.assertRefused(withRow(" ".repeat(Limits.CHUNK_BYTES + 100_000)), "bytes in a row");
  }
}
