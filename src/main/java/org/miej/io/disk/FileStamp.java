package org.miej.io.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a path still leads to the file that it once did.
 *
 * @param identity null on a system that gives files none, such as Windows
 */
public record FileStamp(Path path, @Nullable Object identity, long size, FileTime modified) {
  public static FileStamp of(Path path) throws IOException {
    BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
    return new FileStamp(path, file.fileKey(), file.size(), file.lastModifiedTime());
  }

  /** False once the file has been written to, replaced, moved or deleted. */
  public boolean isCurrent() {
    try {
      return equals(of(path));
    } catch (IOException e) {
      return false;
    }
  }
}
