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
  private static final int MAC_FRAG = 0b010;
  private static final int MAC_END = 0b011;
  private static final int FRAG_HEADER_BITS = 4;

  private MacBlocks() {}

  /** One block; or for a long PDU a first fragment, any further ones, and MAC-END. */
  static List<byte[]> of(String pdu, long ssi, boolean uplink) {
    String sdu = BL_UDATA_AND_CMCE.concat(pdu);
    int headerBits = uplink ? 37 : 43;
    int total = headerBits + sdu.length();
    if (total <= BITS) {
      return List.of(first(uplink, ssi, needsFill(total), octets(total)).end(sdu));
    }
    List<byte[]> blocks = new ArrayList<>();
    int at = BITS - headerBits;
    blocks.add(first(uplink, ssi, false, START_OF_FRAGMENTS).end(sdu.substring(0, at)));
    int endBits = uplink ? 10 : 13;
    while (endBits + sdu.length() - at > WHOLE_BITS) {
      int end = Math.min(sdu.length(), at + BITS - FRAG_HEADER_BITS);
      boolean filled = end - at < BITS - FRAG_HEADER_BITS;
      blocks.add(new Block().put(MAC_FRAG, 3).fill(filled).end(sdu.substring(at, end)));
      at = end;
    }
    total = endBits + sdu.length() - at;
    Block last = new Block().put(MAC_END, 3).fill(needsFill(total));
    blocks.add(
        (uplink ? last.put(octets(total), 6) : last.put(0, 1).put(octets(total), 6).put(0, 2))
            .end(sdu.substring(at)));
    return blocks;
  }

  /** MAC-DATA or MAC-RESOURCE: unencrypted, addressed by SSI, without grants or allocations. */
  private static Block first(boolean uplink, long ssi, boolean filled, int length) {
    Block block = new Block().put(0, 2).fill(filled);
    return uplink
        ? block.put(0, 3).put(ssi, 24).put(0, 1).put(length, 6)
        : block.put(0, 4).put(length, 6).put(1, 3).put(ssi, 24).put(0, 3);
  }

  private static boolean needsFill(int bits) {
    return bits % 8 != 0 && bits < BITS;
  }

  private static int octets(int bits) {
    return (bits + 7) / 8;
  }

  private static final class Block {
    private final byte[] octets = new byte[OCTETS];
    private int size;
    private boolean filled;

    Block put(long value, int width) {
      for (int shift = width - 1; shift >= 0; shift--) {
        bit((int) (value >> shift));
      }
      return this;
    }

    /** The fill bit indication. */
    Block fill(boolean filled) {
      this.filled = filled;
      return put(filled ? 1 : 0, 1);
    }

    byte[] end(String content) {
      for (int i = 0, length = content.length(); i < length; i++) {
        bit(content.charAt(i) - '0');
      }
      put(1, filled ? 1 : 0);
      return octets;
    }

    private void bit(int lowest) {
      octets[size >> 3] |= (byte) ((lowest & 1) << (7 - (size++ & 7)));
    }
  }
}
