package org.driftgate.source;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Workers;
import org.driftgate.mlflow.rest.Tracking;

/** Writes a metric's history as a CSV file with the columns {@code id}, {@code timestamp} and {@code value}. */
final class MetricHistory {
    private MetricHistory() {}

    static void write(String runId, List<Tracking.Point> points, Path file) {
        String run = runId.replaceAll("[^\\w-]", "_");
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("id,timestamp,value\n");
            for (Tracking.Point point : points) {
                // SQL backends store an infinity as the largest double.
                double value = Math.abs(point.value()) == Double.MAX_VALUE ? point.value() * 2 : point.value();
                // Points may share step and time. The value's bits are spelt alike by every release of Java.
                String id = run + ":" + point.step() + ":" + point.timestamp() + ":"
                        + Long.toHexString(Double.doubleToLongBits(value));
                out.write(id + "," + Instant.ofEpochMilli(point.timestamp()) + "," + value + "\n");
            }
        } catch (IOException e) {
            Workers.stopIfInterrupted();
            throw new DriftgateException(
                    "Cannot write a metric's history to " + file.getParent() + ". Free some space there.", e);
        }
    }
}
