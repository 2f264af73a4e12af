import java.nio.file.Path;
import java.util.Map;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.miej.service.Correction;
import org.miej.service.MieService;
import org.miej.service.SpectralImage;

public class Example {
  public static void main(String[] args) {
    MieService mie = MieService.create();
    try (SpectralImage file = mie.open(Path.of(args[0]))) {
      Img<FloatType> img = file.data();
      Correction result = mie.correct(img, file.wavenumbers(), Map.of("na", 0.65));
      System.out.println(result.pixels() + " " + result.mapNames());
    }
  }
}
