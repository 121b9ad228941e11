package org.tetraconformance.reports.trace;

import java.util.ArrayList;
import java.util.List;

/**
 * Wraps a CMCE PDU in the MLE, LLC and MAC headers of EN 300 392-2, as SCH/F blocks. The bridge
 * stops above these layers, so they are the simplest that a dissector accepts.
 */
final class MacBlocks {
  static final int OCTETS = 34;

  private static final int BITS = 268;

  /** The longest MAC PDU whose length in whole octets fits a block. */
  private static final int WHOLE_BITS = 264;

  private static final String BL_UDATA_AND_CMCE = "0010" + "010";
  private static final int START_OF_FRAGMENTS = 0b111111;
  private static final String MAC_FRAG = "0100";

  private MacBlocks() {}

  /** One block; or for a long PDU a first fragment, any further ones, and MAC-END. */
  static List<byte[]> of(String pdu, long ssi, boolean uplink) {
    String sdu = BL_UDATA_AND_CMCE.concat(pdu);
    int headerBits = uplink ? 37 : 43;
    int total = headerBits + sdu.length();
    if (total <= BITS) {
      String header = first(uplink, ssi, fill(total), octets(total));
      return List.of(block(header, sdu));
    }
    List<byte[]> blocks = new ArrayList<>();
    int at = BITS - headerBits;
    blocks.add(block(first(uplink, ssi, "0", START_OF_FRAGMENTS), sdu.substring(0, at)));
    int endBits = uplink ? 10 : 13;
    while (endBits + sdu.length() - at > WHOLE_BITS) {
      int end = Math.min(sdu.length(), at + BITS - MAC_FRAG.length());
      boolean full = end - at == BITS - MAC_FRAG.length();
      blocks.add(block(full ? MAC_FRAG : "0101", sdu.substring(at, end), !full));
      at = end;
    }
    total = endBits + sdu.length() - at;
    String length = binary(octets(total), 6);
    String end = uplink ? length : String.join("", "0", length, "00");
    blocks.add(block(String.join("", "011", fill(total), end), sdu.substring(at)));
    return blocks;
  }

  /** MAC-DATA or MAC-RESOURCE: unencrypted, addressed by SSI, without grants or allocations. */
  private static String first(boolean uplink, long ssi, String fill, int length) {
    return uplink
        ? String.join("", "00", fill, "000", binary(ssi, 24), "0", binary(length, 6))
        : String.join("", "00", fill, "0000", binary(length, 6), "001", binary(ssi, 24), "000");
  }

  private static boolean needsFill(int bits) {
    return bits % 8 != 0 && bits < BITS;
  }

  private static String fill(int bits) {
    return needsFill(bits) ? "1" : "0";
  }

  private static int octets(int bits) {
    return (bits + 7) / 8;
  }

  private static byte[] block(String header, String content) {
    return block(header, content, needsFill(header.length() + content.length()));
  }

  private static byte[] block(String header, String content, boolean filled) {
    String bits = header.concat(content).concat(filled ? "1" : "");
    byte[] block = new byte[OCTETS];
    for (int i = 0; i < bits.length(); i++) {
      block[i / 8] |= (byte) ((bits.charAt(i) - '0') << (7 - i % 8));
    }
    return block;
  }

  private static String binary(long value, int width) {
    return Long.toBinaryString((value & ((1L << width) - 1)) | (1L << width)).substring(1);
  }
}
