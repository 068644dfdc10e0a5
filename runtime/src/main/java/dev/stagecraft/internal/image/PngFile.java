package dev.stagecraft.internal.image;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/** A PNG's header and chunks. Colour profiles and gamma are ignored: samples are what compares. */
final class PngFile {
  static final int GREY = 0;
  static final int RGB = 2;
  static final int PALETTE = 3;
  static final int GREY_ALPHA = 4;
  static final int RGBA = 6;

  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  private static final int HEADER_LENGTH = 13;

  /** A chunk's length, type and checksum. */
  private static final int FRAME_LENGTH = 12;

  final int width;
  final int height;
  final int depth;
  final int colourType;
  final boolean interlaced;
  private final byte[] bytes;

  /** Reads the header only. */
  PngFile(byte[] bytes) {
    this.bytes = bytes;
    ByteBuffer header = chunkAt(SIGNATURE.length);
    if (!typeAt(SIGNATURE.length).equals("IHDR") || header.remaining() != HEADER_LENGTH) {
      throw new ImageException("its header is damaged");
    }
    width = header.getInt();
    height = header.getInt();
    ImageSize.checked(Integer.toUnsignedLong(width), Integer.toUnsignedLong(height));
    depth = header.get();
    colourType = header.get();
    int methods = header.getShort();
    int interlace = header.get();
    interlaced = interlace == 1;
    if (width == 0
        || height == 0
        || methods != 0
        || (interlace & ~1) != 0
        || !depthSuitsColourType()) {
      throw new ImageException("its header is damaged");
    }
  }

  static byte[] signature() {
    return SIGNATURE.clone();
  }

  static boolean hasSignature(byte[] bytes) {
    return bytes.length >= SIGNATURE.length
        && Arrays.equals(bytes, 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length);
  }

  int channels() {
    return switch (colourType) {
      case GREY_ALPHA -> 2;
      case RGB -> 3;
      case RGBA -> 4;
      default -> 1;
    };
  }

  /** Returns the chunks' contents by type, in order, having checked them. */
  Map<String, List<ByteBuffer>> chunks() {
    Map<String, List<ByteBuffer>> chunks = new HashMap<>();
    int position = SIGNATURE.length;
    while (!chunks.containsKey("IEND")) {
      ByteBuffer content = chunkAt(position);
      chunks.computeIfAbsent(typeAt(position), type -> new ArrayList<>()).add(content);
      position += FRAME_LENGTH + content.remaining();
    }
    return chunks;
  }

  private boolean depthSuitsColourType() {
    return switch (colourType) {
      case GREY -> List.of(1, 2, 4, 8, 16).contains(depth);
      case PALETTE -> List.of(1, 2, 4, 8).contains(depth);
      case RGB, GREY_ALPHA, RGBA -> depth == 8 || depth == 16;
      default -> false;
    };
  }

  private String typeAt(int position) {
    return new String(bytes, position + 4, 4, StandardCharsets.ISO_8859_1);
  }

  private ByteBuffer chunkAt(int position) {
    ByteBuffer file = ByteBuffer.wrap(bytes);
    int room = bytes.length - position - FRAME_LENGTH;
    if (room < 0 || Integer.toUnsignedLong(file.getInt(position)) > room) {
      throw new ImageException("it ends too early");
    }
    int length = file.getInt(position);
    CRC32 checksum = new CRC32();
    checksum.update(bytes, position + 4, length + 4);
    if ((int) checksum.getValue() != file.getInt(position + 8 + length)) {
      throw new ImageException("the checksum of the chunk at byte " + position + " is wrong");
    }
    return file.slice(position + 8, length);
  }
}
