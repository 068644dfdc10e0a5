package dev.stagecraft.internal.image;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageIO;

/** Makes large images in little memory. */
public final class PngStripes {
  private PngStripes() {}

  public static byte[] whiteWithBlackRow(int width, int height, int blackRow) throws IOException {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_BINARY);
    int[] white = new int[width];
    Arrays.fill(white, 1);
    for (int y = 0; y < height; y++) {
      if (y != blackRow) {
        image.getRaster().setSamples(0, y, width, 1, 0, white);
      }
    }
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(image, "png", png);
    return png.toByteArray();
  }
}
