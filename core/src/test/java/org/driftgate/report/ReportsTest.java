package org.driftgate.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.driftgate.report.Documents.select;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.driftgate.base.DriftgateException;
import org.driftgate.recalibration.CalibrationMap;
import org.driftgate.result.GateResult;
import org.driftgate.result.Status;
import org.driftgate.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportsTest {
    @TempDir
    Path folder;

    @Test
    void shouldWriteTheFilesIntoANewFolder() throws IOException {
        GateResult result = Samples.everything(10).build();
        Path out = folder.resolve("a/b");

        Reports.write(result, out);

        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder("result.json", "junit.xml", "report.html", "recalibration.json");
        assertThat(ResultJson.read(Files.readString(out.resolve("result.json"))))
                .isEqualTo(result);
        assertThat(Files.readString(out.resolve("recalibration.json")))
                .isEqualTo(CalibrationMap.of(result.recalibration()).toJson());
    }

    @Test
    void shouldRemoveAnEarlierProposalAndNothingElse() throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "mine");
        Reports.write(Samples.everything(10).build(), folder);

        Reports.write(Samples.passed().build(), folder);

        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("result.json", "junit.xml", "report.html", "notes.txt");
        assertThat(ResultJson.read(Files.readString(folder.resolve("result.json")))
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void shouldLeaveNoEarlierPassAfterAnError() throws IOException {
        Reports.write(Samples.passed().build(), folder);

        Reports.writeError("churn", "No column <score>.", folder);

        assertThat(folder.toFile().list()).containsExactly("junit.xml");
        assertThat(select(Files.readString(folder.resolve("junit.xml")), "//testsuite[@errors=1]/testcase/error"))
                .containsExactly("No column <score>.");
    }

    @Test
    void shouldSayWhenTheFolderIsAFile() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "mine");

        assertThatThrownBy(() -> Reports.write(Samples.passed().build(), file))
                .isInstanceOf(DriftgateException.class)
                .hasMessageContaining("it is a file");
        assertThat(file).hasContent("mine");
    }

    @Test
    void shouldLeaveNoPartialFileWhenAWriteFails() throws IOException {
        Files.createDirectories(folder.resolve("report.html/taken"));

        assertThatThrownBy(() -> Reports.write(Samples.passed().build(), folder))
                .isInstanceOf(DriftgateException.class);
        assertThat(folder.toFile().list()).noneMatch(name -> name.endsWith(".tmp"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 200})
    void shouldStayUnderTwoMegabytesWithEightChartsOn200Segments(int alarmed) {
        var sample = Samples.everything(402);
        for (int i = 0; i < 200; i++) {
            sample.segment("shop=" + i + "-東京".repeat(40), i < alarmed ? Status.ALARM : Status.OK, 0.2, 8, 402);
        }

        String page = ReportHtml.page(sample.build());

        assertThat(page.getBytes(StandardCharsets.UTF_8).length).isLessThan(2_000_000);
        assertThat(page).contains("shop=199", "Smoothed accuracy");
    }

    @Test
    void shouldStopDrawingBeforeThePageGrowsTooLarge() {
        var sample = Samples.passed();
        for (int i = 0; i < 40; i++) {
            sample.monitors.add(
                    Samples.monitor("m" + i, null, Status.OK, false, Collections.nCopies(8, SampleCharts.banded(402))));
        }
        for (int i = 0; i < 2000; i++) {
            sample.segment(i + "&_".repeat(200), Status.values()[i % 3], 0.2, 1, 10);
        }

        String page = ReportHtml.page(sample.build());

        assertThat(page.getBytes(StandardCharsets.UTF_8).length).isLessThan(2_000_000);
        assertThat(page).contains("m39", "Not drawn");
    }
}
