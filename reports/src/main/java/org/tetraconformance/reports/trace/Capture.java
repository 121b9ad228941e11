package org.tetraconformance.reports.trace;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Map;
import org.tetraconformance.reports.model.Execution;
import org.tetraconformance.reports.model.TraceEntry;

/** A test's air interface as a pcap file, in the UDP framing of Wireshark's TETRA dissector. */
public final class Capture {
  private static final HexFormat HEX = HexFormat.of();

  /** Big-endian pcap 2.4 with link type 101, raw IP. */
  private static final byte[] FILE_HEADER =
      HEX.parseHex("a1b2c3d4" + "00020004" + "0000000000000000" + "0000ffff" + "00000065");

  private static final byte[] DOWN = HEX.parseHex("0100" + "41080000" + "08000000");
  private static final byte[] UP = HEX.parseHex("0200" + "41080000" + "0c010000" + "21000000");
  private static final short PORT = 7074;
  private static final int IP_HEADER = 20;
  private static final int UDP_HEADER = 8;

  /** 192.0.2.1 and 192.0.2.2, which are set aside for documentation. */
  private static final int SWMI = 0xC0000201;

  private static final int TERMINAL = 0xC0000202;

  private Capture() {}

  /** Holds every message with bits, stamped with the test's start plus its protocol time. */
  public static byte[] of(String role, Execution execution) {
    ByteArrayOutputStream file = new ByteArrayOutputStream(1024);
    file.writeBytes(FILE_HEADER);
    for (TraceEntry entry : execution.trace()) {
      Map<String, Object> message = entry.message();
      if ("air".equals(message.get("port"))
          && message.get("bits") instanceof String bits
          && isBinary(bits)) {
        boolean uplink = entry.sent() == role.equals("swmi");
        long ssi = message.get("address") instanceof Number address ? address.longValue() : 0;
        for (byte[] block : MacBlocks.of(bits, ssi, uplink)) {
          file.writeBytes(packet(execution.startedAt() + entry.at(), uplink, block));
        }
      }
    }
    return file.toByteArray();
  }

  private static boolean isBinary(String bits) {
    for (int i = 0; i < bits.length(); i++) {
      if (bits.charAt(i) != '0' && bits.charAt(i) != '1') {
        return false;
      }
    }
    return true;
  }

  private static byte[] packet(long millis, boolean uplink, byte[] block) {
    byte[] header = uplink ? UP : DOWN;
    int udp = UDP_HEADER + header.length + block.length;
    int ip = IP_HEADER + udp;
    ByteBuffer packet = ByteBuffer.allocate(16 + ip);
    packet.putInt((int) (millis / 1000)).putInt((int) (millis % 1000 * 1000)).putInt(ip).putInt(ip);
    // Version 4, no options, no fragments, 64 hops, UDP; checksums are left at 0.
    packet.putShort((short) 0x4500).putShort((short) ip).putInt(0).putInt(0x40110000);
    packet.putInt(uplink ? TERMINAL : SWMI).putInt(uplink ? SWMI : TERMINAL);
    packet.putShort(PORT).putShort(PORT).putShort((short) udp).putShort((short) 0);
    return packet.put(header).put(block).array();
  }
}
