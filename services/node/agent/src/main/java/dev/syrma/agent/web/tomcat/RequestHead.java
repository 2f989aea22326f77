package dev.syrma.agent.web.tomcat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.coyote.Request;
import org.apache.tomcat.util.buf.ByteChunk;
import org.apache.tomcat.util.buf.MessageBytes;
import org.apache.tomcat.util.buf.UDecoder;
import org.apache.tomcat.util.http.MimeHeaders;
import org.apache.tomcat.util.http.RequestUtil;

/** Reads the request line and headers that Tomcat has parsed and checked. */
final class RequestHead {
  private static final Pattern PATH_PARAMETER = Pattern.compile(";[^/]*");
  private static final Pattern VALUE = Pattern.compile("=\"?([^;/\"\\s]+)");

  private RequestHead() {}

  /** The path that applications are mapped by, or null for one that Tomcat will refuse. */
  static String path(Request request) {
    String path = text(request.requestURI());
    if (path.indexOf(';') >= 0) path = PATH_PARAMETER.matcher(path).replaceAll("");
    try {
      return RequestUtil.normalize(path.indexOf('%') < 0 ? path : UDecoder.URLDecode(path, UTF_8));
    } catch (IllegalArgumentException malformed) {
      return null;
    }
  }

  /** Applications name their session cookies as they like, so every value is a candidate. */
  static List<String> sessionIds(Request request) {
    List<String> texts = Collections.list(request.getMimeHeaders().values("cookie"));
    texts.add(text(request.requestURI()));
    List<String> values = new ArrayList<>();
    for (String text : texts) {
      for (Matcher value = VALUE.matcher(text); value.find(); ) values.add(value.group(1));
    }
    return values;
  }

  /** The head as the client sent it, followed by the bytes that were read after it. */
  static byte[] restore(Request request, ByteBuffer... following) {
    StringBuilder head = new StringBuilder(request.getMethod());
    head.append(' ').append(text(request.requestURI()));
    if (!request.queryString().isNull()) head.append('?').append(text(request.queryString()));
    String protocol = text(request.protocol());
    if (!protocol.isEmpty()) appendHeaders(head.append(' ').append(protocol), request);

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes(head.append("\r\n").toString().getBytes(ISO_8859_1));
    for (ByteBuffer buffer : following) {
      if (buffer == null) continue;
      byte[] content = new byte[buffer.remaining()];
      buffer.get(content);
      bytes.writeBytes(content);
    }
    return bytes.toByteArray();
  }

  private static void appendHeaders(StringBuilder head, Request request) {
    MimeHeaders headers = request.getMimeHeaders();
    head.append("\r\n");
    for (int index = 0; index < headers.size(); index++) {
      head.append(text(headers.getName(index))).append(':');
      head.append(text(headers.getValue(index))).append("\r\n");
    }
    // Tomcat drops a Content-Length that comes with chunks, and then trusts the connection no
    // further. The other Tomcat cannot know that it did.
    if (headers.getValue("transfer-encoding") != null) head.append("connection:close\r\n");
  }

  /** {@code toString} would turn the field into text, which Tomcat takes as already decoded. */
  private static String text(MessageBytes field) {
    if (field.getType() != MessageBytes.T_BYTES) return field.isNull() ? "" : field.toString();
    ByteChunk chunk = field.getByteChunk();
    return new String(chunk.getBuffer(), chunk.getStart(), chunk.getLength(), ISO_8859_1);
  }
}
