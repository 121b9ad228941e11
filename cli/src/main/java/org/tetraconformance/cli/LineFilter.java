package org.tetraconformance.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.codec.CodecException;
import org.tetraconformance.support.BadInputException;
import org.tetraconformance.support.TextFile;

/** Answers each line of the standard input with one of its own, as it comes. */
final class LineFilter {
  private static final int MAX_LINE = 1 << 20;
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  private LineFilter() {}

  /** Skips blank lines and goes on after a bad one. Returns the exit status. */
  static int run(
      InputStream stdin,
      PrintWriter out,
      UnaryOperator<String> answer,
      UnaryOperator<String> error) {
    int status = 0;
    try {
      Reader in = TextFile.reader(stdin);
      for (String line = line(in); line != null && !out.checkError(); line = line(in)) {
        try {
          if (line.length() > MAX_LINE) {
            throw new CodecException("the line is longer than 1 MiB");
          }
          if (!line.isBlank()) {
            out.println(answer.apply(line));
          }
        } catch (CodecException e) {
          out.println(error.apply(String.valueOf(e.getMessage())));
          status = Main.BAD_INPUT;
        }
      }
    } catch (IOException e) {
      throw new BadInputException("cannot read the standard input: " + e.getMessage());
    }
    return status;
  }

  static String jsonError(String problem) {
    return json(Fields.of("error", problem));
  }

  static String json(Fields members) {
    return JSON.valueToTree(members.toMap()).toString();
  }

  static Fields parse(String line) {
    try {
      if (JSON.readValue(line, Object.class) instanceof Map<?, ?> members) {
        return Fields.of(members);
      }
      throw new CodecException("expected a JSON object with pdu and fields");
    } catch (JsonProcessingException e) {
      throw new CodecException("not JSON: " + e.getOriginalMessage());
    }
  }

  /** Drops byte-order marks, which joined files have in the middle, and what is past the limit. */
  private static @Nullable String line(Reader in) throws IOException {
    StringBuilder line = new StringBuilder();
    int c = in.read();
    if (c < 0) {
      return null;
    }
    for (; c >= 0 && c != '\n' && c != '\r'; c = in.read()) {
      if (c != '\uFEFF' && line.length() <= MAX_LINE) {
        line.append((char) c);
      }
    }
    return line.toString();
  }
}
