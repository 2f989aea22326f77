package dev.syrma.agent.web;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * Makes a class of the agent's {@code web.tomcat} package, which is compiled against Tomcat 11,
 * link against Tomcat 9. Applications' classes never pass through here.
 */
final class JavaxLinker {
  private static final int HEADER_BYTES = 8;
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;

  /** By tag, the size of a constant pool entry (JVM specification, section 4.4). */
  private static final int[] SIZES = {
    0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2
  };

  private JavaxLinker() {}

  static byte[] relink(byte[] classFile) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(classFile));
    ByteArrayOutputStream result = new ByteArrayOutputStream(classFile.length);
    DataOutputStream out = new DataOutputStream(result);
    out.write(in.readNBytes(HEADER_BYTES));
    int count = in.readUnsignedShort();
    out.writeShort(count);
    for (int index = 1; index < count; index++) {
      int tag = in.readUnsignedByte();
      out.writeByte(tag);
      if (tag == UTF8) out.writeUTF(in.readUTF().replace("jakarta/servlet/", "javax/servlet/"));
      else out.write(in.readNBytes(SIZES[tag]));
      if (tag == LONG || tag == DOUBLE) index++;
    }
    in.transferTo(out);
    return result.toByteArray();
  }
}
