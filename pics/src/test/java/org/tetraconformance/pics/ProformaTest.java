package org.tetraconformance.pics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tetraconformance.api.Service;

class ProformaTest {
  @Test
  void everyParameterHasADefaultThatReadsBack() {
    assertThat(Proforma.standard().parameters())
        .allSatisfy(
            parameter -> {
              Entry entry = new Entry("", parameter.standardText(), "", null, "", true, "");
              assertThat(parameter.type().parse(entry))
                  .as(parameter.name())
                  .isEqualTo(parameter.standard());
            });
  }

  @Test
  void eachServiceKeepsItsHundredOfTables() {
    assertThat(Arrays.stream(Service.values()).sorted(Comparator.comparing(Proforma::firstTable)))
        .extracting(Service::name)
        .startsWith("BASIC SS CR HOLD CRT CCNR GC OC AP PC PPC CAD LE DGNA TC".split(" "));
    assertThat(Proforma.standard().item("BASIC.alert").number()).isEqualTo("A.101/1");
  }

  @ParameterizedTest
  @CsvSource({
    "'if: X.isi', 'if: X.iis', unknown item X.iis; did you mean X.isi?",
    "'name: X.late', 'name: X.early', X.early is in use already",
    "'status: m}', 'status: must}', is not one of the statuses",
    "'default: 3}', 'default: 0}', 0 is out of range",
    "'2 * X.step', '2 X.step', unknown parameter 2 X.step",
    "'less_than: X.T2', 'less_than: X.T3', unknown parameter X.T3"
  })
  void aFaultInTheProformaIsNamed(String right, String wrong, String message) {
    assertThatThrownBy(() -> Samples.proforma(Samples.proformaText().replace(right, wrong)))
        .hasMessageStartingWith("proforma.yaml:")
        .hasMessageContaining(message);
  }
}
