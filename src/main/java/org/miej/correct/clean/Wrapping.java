package org.miej.correct.clean;

import java.util.List;
import java.util.Map;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;

/** A corrector around another, which answers for it unless it says otherwise. */
public interface Wrapping extends Corrector {
  Corrector inner();

  @Override
  default List<MapSpec> maps() {
    return inner().maps();
  }

  @Override
  default Map<String, String> settled() {
    return inner().settled();
  }

  @Override
  default List<String> materials() {
    return inner().materials();
  }

  @Override
  default List<String> warnings() {
    return inner().warnings();
  }

  @Override
  default Map<String, String> documents() {
    return inner().documents();
  }

  @Override
  default int tileSide() {
    return inner().tileSide();
  }

  @Override
  default boolean isEmpty(int pixel) {
    return inner().isEmpty(pixel);
  }
}
