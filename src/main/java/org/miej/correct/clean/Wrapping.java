package org.miej.correct.clean;

import java.util.List;
import java.util.Optional;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Settled;

/** A corrector around another, which answers for it unless it says otherwise. */
public interface Wrapping extends Corrector {
  Corrector inner();

  @Override
  default List<MapSpec> maps() {
    return inner().maps();
  }

  @Override
  default Settled settled() {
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
  default Optional<String> prior() {
    return inner().prior();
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
