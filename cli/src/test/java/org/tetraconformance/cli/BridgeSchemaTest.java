package org.tetraconformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.OutputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tetraconformance.api.Clock;
import org.tetraconformance.bridge.BridgeServer;

/** Holds real traffic and the examples of the docs to the JSON Schema. */
class BridgeSchemaTest {
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
  private static final String TEXT = Cli.run("", "schema").out();
  private static final Schema SCHEMA = REGISTRY.getSchema(TEXT, InputFormat.JSON);

  /** Well-formed values on which validity cannot depend. */
  private static final Pattern INCIDENTAL =
      Pattern.compile(
          "(?<=\"(at|until|token|ack|call)\":)\\d+|(?<=\"bits\":\")[01]+|(?<=\"test\":\")[-\\w]+");

  @Test
  void theSchemaIsAJsonSchema() {
    Schema meta =
        REGISTRY.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()));

    assertThat(meta.validate(TEXT, InputFormat.JSON)).isEmpty();
  }

  @Test
  void everyFrameOfAWholeRunIsValid(@TempDir Path out) throws IOException {
    Map<String, String> distinct = new ConcurrentHashMap<>();
    UnaryOperator<String> note =
        line -> {
          distinct.putIfAbsent(INCIDENTAL.matcher(line).replaceAll(""), line);
          return line;
        };
    try (BridgeServer server = Peers.reference(Path.of(Peers.PICS), Clock.VIRTUAL);
        ServerSocket tap = Peers.between(server, note, note)) {
      Cli cli =
          Cli.runInto(out, "--iut", "tcp://localhost:" + tap.getLocalPort(), "--pics", Peers.PICS);
      assertThat(cli.status()).as(cli.err()).isZero();
    }

    assertThat(String.join("\n", distinct.values()))
        .contains(
            "\"hello\"",
            "\"reset\"",
            "\"ready\"",
            "\"advance\"",
            "\"idle\"",
            "\"delivered\"",
            "\"flows\"")
        .contains("\"air\"", "\"isi\"", "\"user\"", "\"operator\"");
    assertThat(distinct.values().stream().filter(frame -> !isValid(frame)).limit(10)).isEmpty();
  }

  /** Each row is a valid frame, a piece of it, and what spoils it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'type':'hello','protocol':1}                                   | 1                 | 2
      {'type':'hello','protocol':1,'name':'x','clock':'real'}         | ,'clock':'real'   | ``
      {'type':'hello','protocol':1,'name':'x','clock':'real'}         | real              | wall
      {'type':'ready','token':7}                                      | ready             | steady
      {'type':'ready','token':7}                                      | token             | ticket
      {'type':'idle','at':5}                                          | 5                 | -5
      {'type':'advance','until':5}                                    | 5                 | '5'
      {'type':'message','port':'air','address':1,'bits':'01'}         | 01                | 0x1
      {'type':'message','port':'air','address':1,'bits':'01'}         | 'address':1,      | ``
      {'type':'message','port':'air','address':1,'bits':'01'}         | :1,               | :16777216,
      {'type':'message','port':'air','address':1,'bits':'01'}         | air               | user
      {'type':'message','port':'air','address':1,'bits':'01'}         | }                 | ,'ss':['1']}
      {'type':'message','port':'air','address':1,'name':'delivered','ack':3} | ,'ack':3   | ``
      {'type':'message','port':'air','address':1,'flows':[{'service':'HOLD','name':'INVOKE'}]} | INVOKE | EVOKE
      {'type':'message','port':'user','name':'TNCC-ALERT indication','fields':{'call':2}} | ALERT | ALARM
      {'type':'message','port':'user','name':'TNCC-ALERT indication','fields':{'call':2}} | call  | cell
      {'type':'message','port':'user','name':'TNCC-ALERT indication','fields':{'call':2}} | 2     | true
      {'type':'message','port':'isi','peer':'1-2','name':'ISI-DISCONNECT','fields':{'call':1,'cause':'busy'}} | busy | idle
      {'type':'message','port':'isi','peer':'1-2','name':'ISI-RELEASE','fields':{'call':1}} | 'peer':'1-2', | ``
      {'type':'reset','token':1,'test':'t','role':'swmi','setup':{'mni':'1-2','date':'2030-01-02T03:04:05'}} | 1-2' | 12'
      {'type':'reset','token':1,'test':'t','role':'swmi','setup':{'mni':'1-2','date':'2030-01-02T03:04:05'}} | T03 | T3
      {'type':'reset','token':1,'test':'t','role':'swmi','setup':{'mni':'1-2','date':'2030-01-02T03:04:05','settings':{'trunking':'message'}}} | message | none
      """)
  void aWrongFrameIsRejected(String frame, String piece, String spoiler) {
    assertThat(isValid(frame.replace('\'', '"'))).isTrue();
    assertThat(isValid(frame.replace(piece, spoiler).replace('\'', '"'))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bridge-protocol.md", "connecting-swmi.md", "connecting-terminal.md"})
  void theFramesOfAPageAreValid(String name) throws IOException {
    String page = Files.readString(Path.of("../docs", name));
    // The reset frame leaves its set-up to a block of its own.
    Matcher setup = Pattern.compile("\\{\"mni\"[^`]+").matcher(page);
    String members = setup.find() ? setup.group() : "";

    List<String> frames =
        Pattern.compile("\\{\"type\"[^`\\n]+")
            .matcher(page)
            .results()
            .map(frame -> frame.group().replace("{…}", members))
            .toList();

    assertThat(frames).isNotEmpty().allMatch(BridgeSchemaTest::isValid);
  }

  private static boolean isValid(String frame) {
    return SCHEMA.validate(frame, InputFormat.JSON, OutputFormat.BOOLEAN);
  }
}
