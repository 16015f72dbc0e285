package org.driftgate.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.driftgate.report.Documents.select;

import org.driftgate.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JunitXmlTest {
    @Test
    void shouldHaveACaseForTheVerdictEachRequirementAndEachEntry() {
        String xml = JunitXml.of(Samples.everything(10).build());

        assertThat(select(xml, "//testcase[failure]/@name"))
                .containsExactly("verdict", "auc at least 0.8", "calibration-cusum", "calibration-cusum [region=EU]");
        assertThat(select(xml, "//testcase[skipped]/@name"))
                .containsExactly(
                        "accuracy at least 0.7",
                        "no worse than the champion",
                        "pit",
                        "calibration-cusum [region=Antarctica]");
        assertThat(select(xml, "//testcase")).hasSize(12);
        assertThat(select(xml, "//testsuite[@tests=12 and @failures=4 and @skipped=4 and @errors=0]/@name"))
                .containsExactly("driftgate.churn");
        assertThat(select(xml, "//testcase[@name='pit']/skipped/@message").get(0))
                .startsWith("WARN: ")
                .contains("Alarm at row");
    }

    @ParameterizedTest
    @CsvSource({"PASS, system-out", "WARN, skipped", "FAIL, failure", "INCONCLUSIVE, failure"})
    void shouldFailWheneverTheCommandDoes(Verdict verdict, String element) {
        var sample = Samples.passed();
        sample.verdict = verdict;

        assertThat(select(JunitXml.of(sample.build()), "//testcase[@name='verdict']/" + element))
                .hasSize(1);
    }

    @Test
    void shouldKeepUsersNamesAsText() {
        String xml = JunitXml.of(Samples.withText(Samples.HOSTILE).build());

        assertThat(select(xml, "//script | //img")).isEmpty();
        assertThat(select(xml, "//testsuite/@name").get(0))
                .startsWith("driftgate.<script>alert(1)</script>\"'><img src=x>&amp;]]>");
    }
}
