package org.miej.io.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.miej.io.disk.Limits;
import org.miej.io.text.Decimals;

/** Which of a workbook's cell styles show a number as a date. Excel makes one of a typed 1.5. */
final class DateStyles {
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+\\]|[\\\\_*].");

  private final BitSet dates = new BitSet();
  private LocalDate dayZero = LocalDate.of(1899, 12, 30);

  void read(Xml styles) {
    Map<String, Boolean> custom = new HashMap<>();
    while (styles.next(0)) {
      if (styles.is("numFmt")) {
        String code = styles.attribute("formatCode");
        code = LITERAL.matcher(code.substring(0, Math.min(code.length(), 255))).replaceAll("");
        custom.putIfAbsent(styles.attribute("numFmtId"), code.matches("(?is)[^0#]*[dy].*"));
        Limits.entries(custom.size());
      } else if (styles.is("cellXfs")) {
        for (int inside = styles.depth(), index = 0; styles.next(inside); ) {
          if (styles.is("xf")) {
            String format = styles.attribute("numFmtId");
            dates.set(
                Limits.entries(index++), custom.getOrDefault(format, format.matches("1[4-7]|22")));
          }
        }
      }
    }
  }

  /** As workbooks from old Macs do. */
  void countFrom1904() {
    dayZero = LocalDate.of(1904, 1, 1);
  }

  /** The date that a cell shows, or else its text. */
  String shown(String style, String text) {
    double index = dates.isEmpty() ? Double.NaN : Decimals.parse(style);
    double days = index >= 0 && dates.get((int) index) ? Decimals.parse(text) : Double.NaN;
    if (!(days >= 0 && days < 3e6)) {
      return text;
    }
    LocalDateTime time = dayZero.atStartOfDay().plusSeconds(Math.round(days * 86_400));
    return days % 1 == 0 ? time.toLocalDate().toString() : time.toString();
  }
}
