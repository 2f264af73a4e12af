package org.miej.io.tiff;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.miej.io.disk.Limits;
import org.miej.io.text.Decimals;
import org.miej.io.text.Labels;

/** What ImageJ keeps in a TIFF's first page: description fields, properties and slice labels. */
record ImageJTags(Map<String, String> fields, List<String> labels) {
  static final int MAGIC = 0x494a494a;
  static final int LABELS = 0x6c61626c;
  static final int INFO = 0x696e666f;
  static final int PROPERTIES = 0x70726f70;

  static ImageJTags of(Directory page) {
    Map<String, String> fields = new HashMap<>();
    ByteBuffer description = page.bytes(Directory.DESCRIPTION);
    String text = Labels.text(description, 0, description.limit());
    if (text.startsWith("ImageJ=")) {
      for (String line : text.lines().limit(Limits.ENTRIES).toList()) {
        int equals = line.indexOf('=');
        if (equals > 0) {
          fields.put(line.substring(0, equals), line.substring(equals + 1).strip());
        }
      }
    }
    List<String> labels = new ArrayList<>();
    long[] lengths = page.integers(Directory.IMAGEJ_COUNTS);
    ByteBuffer data = page.bytes(Directory.IMAGEJ_METADATA);
    if (lengths.length > 0 && data.limit() >= 4 && data.getInt(0) == MAGIC) {
      int item = 1;
      int at = Math.toIntExact(lengths[0]);
      for (int entry = 4; entry + 8 <= lengths[0]; entry += 8) {
        List<String> texts = new ArrayList<>();
        for (int left = data.getInt(entry + 4); left > 0; left--) {
          int length = Math.toIntExact(lengths[item++]);
          texts.add(data.slice(at, length).order(page.order()).asCharBuffer().toString());
          at += length;
        }
        if (data.getInt(entry) == LABELS) {
          labels = texts;
        } else if (data.getInt(entry) == INFO) {
          fields.put("Info", String.join("\n", texts));
        }
        for (int i = 1; data.getInt(entry) == PROPERTIES && i < texts.size(); i += 2) {
          fields.put(texts.get(i - 1), texts.get(i));
        }
      }
    }
    return new ImageJTags(fields, labels);
  }

  String text(String key) {
    return fields.getOrDefault(key, "");
  }

  double number(String key, double byDefault) {
    double value = Decimals.parse(text(key));
    return Double.isNaN(value) ? byDefault : value;
  }
}
