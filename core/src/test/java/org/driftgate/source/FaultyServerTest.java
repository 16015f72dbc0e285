package org.driftgate.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.driftgate.fixtures.FaultyProxy.ALWAYS;

import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.driftgate.base.Progress;
import org.driftgate.fixtures.Fault;
import org.driftgate.fixtures.FaultyProxy;
import org.driftgate.fixtures.MlflowServer;
import org.driftgate.mlflow.MlflowConnection;
import org.driftgate.settings.Section;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fault in front of a real server ends in a successful retry or in one clear error. */
class FaultyServerTest {
    private static final String CONTENT = "probability,outcome\n" + "0.25,0\n".repeat(5_000);
    private static final String DOWNLOAD = "artifacts/p.csv";

    private static String run;

    private final FaultyProxy proxy = FaultyProxy.before(MlflowServer.shared().url());

    @BeforeAll
    static void logFile() {
        run = MlflowServer.shared().logTexts(Map.of("p.csv", CONTENT));
    }

    @AfterEach
    void stop() {
        proxy.close();
    }

    private CheckFixture check(MlflowConnection connection) {
        return new CheckFixture(connection).data("predictions: runs:/%s/p.csv", run);
    }

    private CheckFixture check() {
        return check(CheckFixture.quick(proxy.url()));
    }

    static Stream<Arguments> passingFaults() {
        return Stream.of(
                Arguments.of("runs/get", Fault.tooManyRequests(0), "HTTP 429"),
                Arguments.of("runs/get", Fault.status(500, "<html>Oops</html>"), "HTTP 500. Look at the server's log"),
                Arguments.of("runs/get", Fault.cutOff(), "broke off its reply"),
                Arguments.of(DOWNLOAD, Fault.status(503, "Busy"), "HTTP 503 (Busy)"),
                Arguments.of(DOWNLOAD, Fault.cutOff(), "broke off its reply"),
                Arguments.of(DOWNLOAD, Fault.shortened(), "17,510 bytes arrived, but MLflow lists 35,020"));
    }

    @ParameterizedTest
    @MethodSource("passingFaults")
    void shouldRetryWithinItsBounds(String route, Fault fault, String expected) {
        proxy.inject(route, 2, fault);
        assertThat(check().predictions()).containsExactly(CONTENT);

        proxy.inject(route, ALWAYS, fault);
        assertThat(check().error())
                .contains(expected, run)
                .endsWith("(Tried 3 times.)")
                .hasLineCount(1);
        assertThat(proxy.requests(route)).hasSize(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"runs/get", "artifacts\\?path", DOWNLOAD})
    void shouldRefuseALoginPage(String route) {
        proxy.inject(route, ALWAYS, Fault.loginPage());

        assertThat(check().error()).contains("sent a web page");
        assertThat(proxy.requests(route)).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"runs/get", DOWNLOAD})
    void shouldFollowNoRedirect(String route) {
        try (var otherHost = FaultyProxy.before(MlflowServer.shared().url())) {
            proxy.inject(route, ALWAYS, Fault.redirect(otherHost.url() + "/login?ticket=private"));

            assertThat(check(CheckFixture.quick(proxy.url()).withBearerToken("token"))
                            .error())
                    .contains("redirects to " + otherHost.url() + "/login", "login page")
                    .doesNotContain("private");
            assertThat(otherHost.requests("")).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void shouldGiveUpOnAStall(boolean halfway) {
        Fault stall = halfway ? Fault.stallHalfway() : Fault.stall();
        MlflowConnection impatient =
                CheckFixture.quick(proxy.url()).withTimeouts(Duration.ofSeconds(20), Duration.ofSeconds(1));

        proxy.inject(DOWNLOAD, 1, stall);
        assertThat(check(impatient).predictions()).containsExactly(CONTENT);

        proxy.inject(DOWNLOAD, ALWAYS, stall);
        assertThat(check(impatient).error()).contains("sent nothing for 1 s", "MLFLOW_HTTP_REQUEST_TIMEOUT");
    }

    @Test
    void shouldReportProgressAndStopWhenInterrupted() {
        proxy.inject(DOWNLOAD, ALWAYS, Fault.stallHalfway());
        List<String> lines = new ArrayList<>();
        Progress interrupting = line -> {
            lines.add(line);
            Thread.currentThread().interrupt();
        };
        Section data = Section.parse("predictions: runs:/" + run + "/p.csv", Locations.SETTINGS);
        var request = new EvidenceRequest(
                data, Path.of("."), null, null, null, false, CheckFixture.quick(proxy.url()), interrupting);

        assertThatThrownBy(() -> Evidence.open(request)).isInstanceOf(CancellationException.class);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(lines).singleElement().asString().endsWith("17,510 of 35,020 bytes");
    }

    @Test
    void shouldWaitAsLongAsTheServerAsks() {
        proxy.inject("runs/get", 1, Fault.tooManyRequests(1));
        CheckFixture check = check();
        long start = System.nanoTime();

        assertThat(check.predictions()).containsExactly(CONTENT);

        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(Duration.ofSeconds(1));
        assertThat(check.progress).contains("A request to MLflow failed; retry 1 of 2 in 1 s");
    }

    @Test
    void shouldNotWaitForHours() {
        String later = DateTimeFormatter.RFC_1123_DATE_TIME.format(
                ZonedDateTime.now(ZoneOffset.UTC).plusHours(2));
        proxy.inject("runs/get", ALWAYS, Fault.status(503, "", "Retry-After", later));

        assertThat(check().error()).contains("asks for a pause of 7,");
        assertThat(proxy.requests("runs/get")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void shouldStopAtAnEndlessPageToken(int tokenStep) {
        var token = new AtomicInteger();
        proxy.inject(
                "runs/search",
                ALWAYS,
                (exchange, upstream) -> Fault.status(
                                200, "{\"next_page_token\": \"" + token.addAndGet(tokenStep) + "\"}")
                        .apply(exchange, upstream));

        assertThat(check().data("predictions: {experiment: Default}").error())
                .contains("keeps announcing another page");
        assertThat(proxy.requests("runs/search")).hasSize(tokenStep == 0 ? 2 : 21);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../../escape.csv", "/tmp/escape.csv", "..", "..\\\\escape.csv"})
    void shouldRefuseAListingThatLeavesItsFolder(String path) {
        proxy.inject("artifacts\\?path", ALWAYS, Fault.rewrite(json -> json.replace("p.csv", path)));

        assertThat(check().data("predictions: runs:/%s/*", run).error()).contains("not inside that folder");
        assertThat(proxy.requests("escape")).isEmpty();
    }

    @Test
    void shouldAcceptAFileThatGrewSinceItWasListed() {
        MlflowServer server = MlflowServer.shared();
        String growing = server.logTexts(Map.of("p.csv", "short"));
        proxy.inject(
                DOWNLOAD,
                1,
                Fault.after(() -> server.python("client.log_text(args[0], 'much longer', 'p.csv')", growing)));

        assertThat(check().data("predictions: runs:/%s/p.csv", growing).predictions())
                .containsExactly("much longer");
    }
}
