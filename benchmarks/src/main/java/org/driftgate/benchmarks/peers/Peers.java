package org.driftgate.benchmarks.peers;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.driftgate.fixtures.PythonEnvironment;

/** NannyML, Evidently and river, installed from PyPI on first use. */
public final class Peers {
    public static final String NANNYML = "0.13.1";
    public static final String EVIDENTLY = "0.7.23";
    public static final String RIVER = "0.26.1";

    private static final PythonEnvironment ENVIRONMENT = PythonEnvironment.of(
            "peers",
            "nannyml==" + NANNYML,
            "evidently==" + EVIDENTLY,
            "river==" + RIVER,
            "numpy==2.3.5",
            "pandas==2.3.3",
            "scikit-learn==1.7.2");
    private static final Map<String, String> NO_TELEMETRY =
            Map.of("NML_DISABLE_USAGE_LOGGING", "1", "EVIDENTLY_DISABLE_TELEMETRY", "1", "DO_NOT_TRACK", "1");

    private Peers() {}

    /** A script of the checkout's {@code benchmarks/src/main/python}, ready to start. */
    public static ProcessBuilder script(Path checkout, String name, Object... arguments) {
        Path script = checkout.resolve("benchmarks/src/main/python").resolve(name);
        ProcessBuilder process = ENVIRONMENT.process(Stream.concat(Stream.of(script), Stream.of(arguments))
                .map(String::valueOf)
                .toArray(String[]::new));
        process.environment().putAll(NO_TELEMETRY);
        return process;
    }
}
