package dev.stagecraft.internal.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageDifferenceTest {
  private static final int WHITE = 0xFFFFFFFF;
  private static final int BLACK = 0x000000FF;

  @ParameterizedTest
  @CsvSource({
    // White against a grey that is d darker differs if 0.5053 d² > 35215 threshold².
    "ffffffff, cbcbcbff, 0.2, false",
    "ffffffff, cacacaff, 0.2, true",
    "ffffffff, fffffeff, 0,   true",
    "ffffffff, 000000ff, 1,   false",
    // Of like brightness, so only the hue tells them apart.
    "ff0000ff, 008200ff, 0.5, true",
    // Pixels are blended on white.
    "ffffffff, 12345600, 0,   false",
    "7f7f7fff, 00000080, 0.01, false"
  })
  void colourDistance(String one, String other, double threshold, boolean differs)
      throws IOException {
    Optional<ImageDifference> difference =
        ImageDifference.between(
            image(new int[] {Integer.parseUnsignedInt(one, 16)}),
            image(new int[] {Integer.parseUnsignedInt(other, 16)}),
            new Tolerance(threshold, null, null));

    assertThat(difference.isPresent()).isEqualTo(differs);
  }

  @Test
  void theShadeOfASmoothedEdgeDoesNotCountButIsDrawnYellow() throws IOException {
    int[] edge = {BLACK, BLACK, 0x303030FF, WHITE, WHITE, WHITE, WHITE};
    int[] lighter = {BLACK, BLACK, 0xC0C0C0FF, WHITE, WHITE, WHITE, WHITE};
    int[] lighterWithADot = {BLACK, BLACK, 0xC0C0C0FF, WHITE, WHITE, WHITE, BLACK};

    assertThat(
            ImageDifference.between(
                image(edge, edge, edge), image(lighter, lighter, lighter), Tolerance.UNSET))
        .isEmpty();
    ImageDifference difference =
        ImageDifference.between(
                image(edge, edge, edge), image(lighter, lighterWithADot, lighter), Tolerance.UNSET)
            .orElseThrow();

    assertThat(difference.pixels()).isEqualTo(1);
    assertThat(
            ImageIO.read(new ByteArrayInputStream(difference.picture()))
                .getRGB(0, 1, 7, 1, null, 0, 7))
        .containsExactly(0xFFE5E5E5, 0xFFE5E5E5, 0xFFFFFF00, -1, -1, -1, 0xFFFF0000);
  }

  @ParameterizedTest
  @CsvSource({
    ",,false",
    "2,,true",
    "1,,false",
    ",0.5,true",
    ",0.49,false",
    "2,0.25,false",
    "1,1,false",
    "2,0.5,true"
  })
  void theSmallerAllowanceApplies(Integer pixels, Double ratio, boolean tolerated)
      throws IOException {
    Optional<ImageDifference> difference =
        ImageDifference.between(
            image(new int[] {WHITE, WHITE, WHITE, WHITE}),
            image(new int[] {BLACK, WHITE, WHITE, BLACK}),
            new Tolerance(null, pixels, ratio));

    assertThat(difference.isEmpty()).isEqualTo(tolerated);
  }

  @Test
  void differentSizesAlwaysFailAndTheDiffCoversBoth() throws IOException {
    ImageDifference difference =
        ImageDifference.between(
                image(new int[] {WHITE, WHITE}),
                image(new int[] {WHITE}, new int[] {WHITE}),
                new Tolerance(1.0, 100, 1.0))
            .orElseThrow();

    assertThat(difference.describe())
        .isEqualTo("Expected an image 2px by 1px, received 1px by 2px.");
    BufferedImage picture = ImageIO.read(new ByteArrayInputStream(difference.picture()));
    assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(2, 2);
  }

  @Test
  void identicalBytesAreNotDecoded() throws IOException {
    byte[] headerOnly = Arrays.copyOf(PngWriter.rgba(new int[] {WHITE}), 33);

    assertThat(
            ImageDifference.between(
                new EncodedImage(headerOnly, e -> e),
                new EncodedImage(headerOnly.clone(), e -> e),
                Tolerance.UNSET))
        .isEmpty();
  }

  private static EncodedImage image(int[]... rows) throws IOException {
    return new EncodedImage(PngWriter.rgba(rows), e -> e);
  }
}
