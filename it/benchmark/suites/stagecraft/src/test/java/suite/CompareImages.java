package suite;

import dev.stagecraft.internal.image.EncodedImage;
import dev.stagecraft.internal.image.ImageDifference;
import dev.stagecraft.internal.image.Tolerance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Times our comparator from two files' bytes to the count and the encoded diff image. */
public final class CompareImages {
  private CompareImages() {}

  public static void main(String[] files) throws IOException {
    byte[] expected = Files.readAllBytes(Path.of(files[0]));
    byte[] actual = Files.readAllBytes(Path.of(files[1]));
    double[] times = new double[11];
    int pixels = 0;
    for (int i = 0; i < times.length; i++) {
      long start = System.nanoTime();
      pixels =
          ImageDifference.between(
                  new EncodedImage(expected, e -> e),
                  new EncodedImage(actual, e -> e),
                  Tolerance.UNSET)
              .filter(difference -> difference.picture().length > 0)
              .map(ImageDifference::pixels)
              .orElse(0);
      times[i] = (System.nanoTime() - start) / 1e6;
    }
    double first = times[0];
    Arrays.sort(times);
    System.out.println(pixels + " pixels, first " + first + " ms, median " + times[5] + " ms");
  }
}
