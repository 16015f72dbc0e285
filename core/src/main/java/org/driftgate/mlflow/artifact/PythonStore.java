package org.driftgate.mlflow.artifact;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.base.Workers;
import org.driftgate.mlflow.rest.Calls;
import org.driftgate.mlflow.transport.Secrets;
import org.jspecify.annotations.Nullable;

/**
 * Reaches a store such as S3 directly, with MLflow's Python package, as MLflow's Java client does. The process is
 * started here because the client's own launcher cannot be interrupted, takes no variables from the build, and hands
 * Python the tracking credentials.
 */
record PythonStore(String rootUri, Map<String, String> environment) implements Store {
    private static final Duration LONGEST_CALL = Duration.ofHours(2);
    private static final String SCRIPT = """
            import json, shutil, sys
            from mlflow.store.artifact.artifact_repository_registry import get_artifact_repository
            with open("request.json", encoding="utf-8") as request:
                action, root, path, local = json.load(request)
            store = get_artifact_repository(root)
            files = []
            if action == "list":
                files = store.list_artifacts(path or None)
            elif action == "download":
                shutil.move(store.download_artifacts(path, "files"), local)
            else:
                store.log_artifact("files/" + path)
            with open("reply.json", "w") as reply:
                json.dump({"files": [{"path": f.path, "is_dir": f.is_dir, "file_size": f.file_size} for f in files]}, reply)
            """;

    @Override
    public List<Artifact> list(String folder, String purpose) {
        return Calls.objects(call("list", folder, "", null), "files").stream()
                .map(entry -> Artifact.of(Calls.text(entry, "path"), entry))
                .toList();
    }

    @Override
    public long download(String path, Path file, String purpose, LongConsumer heartbeat) {
        call("download", path, file.toAbsolutePath().toString(), null);
        return file.toFile().length();
    }

    @Override
    public void upload(String name, byte[] content, String purpose) {
        call("upload", name, "", content);
    }

    /** Runs in a folder of its own, because Python imports from the current one. */
    private JsonElement call(String action, String path, String local, byte @Nullable [] content) {
        String python = environment.getOrDefault("MLFLOW_PYTHON_EXECUTABLE", "python");
        try (var scratch = new Scratch()) {
            Path folder = scratch.newFolder();
            Path files = Files.createDirectory(folder.resolve("files"));
            if (content != null) {
                Files.write(files.resolve(path), content);
            }
            Files.writeString(folder.resolve("request.json"), new Gson().toJson(List.of(action, rootUri, path, local)));
            Path script = Files.writeString(folder.resolve("transfer.py"), SCRIPT);
            Path log = folder.resolve("log");
            var command = new ProcessBuilder(locate(python), script.toString())
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            command.environment().putAll(environment);
            command.environment().keySet().removeIf(name -> name.startsWith("MLFLOW_TRACKING_"));
            command.environment().put("MLFLOW_DISABLE_TELEMETRY", "true");
            if (!succeeds(command.start())) {
                throw failure(python, "failed (" + lastLine(log) + ")");
            }
            return JsonParser.parseString(Files.readString(folder.resolve("reply.json")));
        } catch (IOException e) {
            throw failure(python, "could not be run");
        }
    }

    /** Java searches only its own PATH, which lacks a virtual environment that the build has activated. */
    private String locate(String python) {
        if (new File(python).getParent() != null) {
            return new File(python).getAbsolutePath();
        }
        return Arrays.stream(environment.getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder ->
                        Stream.of(python, python + ".exe", python + "3").map(name -> new File(folder, name)))
                .filter(file -> file.isFile() && file.canExecute())
                .map(File::getAbsolutePath)
                .findFirst()
                .orElse(python);
    }

    private static boolean succeeds(Process process) {
        try {
            return process.waitFor(LONGEST_CALL.toSeconds(), TimeUnit.SECONDS) && process.exitValue() == 0;
        } catch (InterruptedException e) {
            throw Workers.cancelled();
        } finally {
            process.destroyForcibly();
        }
    }

    private String lastLine(Path log) throws IOException {
        String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8).strip();
        List<String> secrets = environment.entrySet().stream()
                .filter(variable -> variable.getKey().matches("(?i).*(SECRET|TOKEN|PASSWORD|KEY|CONNECTION_STRING).*"))
                .map(Map.Entry::getValue)
                .filter(value -> value.length() >= 6)
                .toList();
        return new Secrets(secrets)
                .hideIn(output.substring(output.lastIndexOf('\n') + 1).replaceAll("://[^/\\s]*@", "://"));
    }

    private static DriftgateException failure(String python, String how) {
        return new DriftgateException(
                "Reaching the store directly with " + Words.quote(python) + " " + how + ". Either give the"
                        + " MLflow server access to the store, or install mlflow and the store's SDK (boto3 for S3) on this machine,"
                        + " with credentials for the store; MLFLOW_PYTHON_EXECUTABLE names the interpreter.");
    }

    /** The variables hold secrets. */
    @Override
    public String toString() {
        return "PythonStore";
    }
}
