package io.jenkins.plugins.driftgate;

import static org.assertj.core.api.Assertions.assertThat;

import hudson.FilePath;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.driftgate.fixtures.MlflowServer;
import org.jvnet.hudson.test.WarExploder;

/**
 * The real war with the packaged plugin, security on, and two agents, each in a process of its own on loopback. All
 * tests of the JVM share it. Jenkins' test harness would load the plugin's classes from folders, which the class filter
 * trusts, and could pass where an installed plugin fails.
 */
final class RunningJenkins {
    static final String LOGIN = "loopback-only-login";
    static final String WEBHOOK_SECRET = "loopback-only-webhook-secret";
    static final Path PROJECT = Path.of(System.getProperty("driftgate.root")).normalize();

    private static final Path TARGET = PROJECT.resolve("plugin/target");
    private static final List<String> AGENTS = List.of("first", "second");
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("driftgate.patience", 300));
    private static CompletableFuture<RunningJenkins> shared;

    private final Path root = Files.createTempDirectory(TARGET, "jenkins-");
    private final int port = freePort();
    private final Map<String, Process> processes = new ConcurrentHashMap<>();
    private final Map<String, Session> sessions = new HashMap<>();

    private RunningJenkins() throws Exception {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> processes.values().forEach(Process::destroyForcibly)));
        Path plugins = Files.createDirectories(home().resolve("plugins"));
        try (Stream<Path> dependencies = Files.list(TARGET.resolve("test-classes/test-dependencies"))) {
            for (Path plugin :
                    dependencies.filter(it -> it.toString().endsWith(".hpi")).toList()) {
                Files.copy(
                        plugin, plugins.resolve(plugin.getFileName().toString().replace(".hpi", ".jpi")));
            }
        }
        Files.copy(hpi(), plugins.resolve("driftgate.jpi"));
        Path resources = TARGET.resolve("test-classes/io/jenkins/plugins/driftgate");
        Files.copy(resources.resolve("jenkins.yaml"), home().resolve("jenkins.yaml"));
        new FilePath(resources.resolve("jobs").toFile())
                .copyRecursiveTo(new FilePath(home().resolve("jobs").toFile()));
        start();
    }

    static synchronized RunningJenkins get() {
        if (shared == null) {
            shared = CompletableFuture.supplyAsync(() -> unchecked(RunningJenkins::new));
        }
        return shared.join();
    }

    static Path hpi() {
        return TARGET.resolve("driftgate.hpi");
    }

    String url() {
        return "http://127.0.0.1:" + port + "/";
    }

    Path home() {
        return root.resolve("home");
    }

    Path workspaces(String agent) {
        return root.resolve(agent).resolve("workspace");
    }

    /** What the controller and the agents have printed. */
    String logs() throws IOException {
        var text = new StringBuilder();
        for (String name : processes.keySet()) {
            text.append(Files.readString(root.resolve(name + ".log")));
        }
        return text.toString();
    }

    /** One of {@code admin}, {@code validator} and {@code reader}. */
    Session as(String user) {
        return sessions.computeIfAbsent(user, name -> new Session(url()).logIn(name, LOGIN));
    }

    /** Runs Groovy in the script console, and gives what it printed. */
    String script(String groovy) {
        return as("admin").post("scriptText", "script", groovy).body().strip();
    }

    /** Without its YAML, so that the configuration must come from what Jenkins saved. */
    void restart() throws Exception {
        for (String agent : AGENTS) {
            processes.get(agent).destroyForcibly().waitFor();
        }
        processes.get("controller").destroy();
        processes.get("controller").waitFor();
        Files.deleteIfExists(home().resolve("jenkins.yaml"));
        sessions.clear();
        start();
    }

    private void start() throws Exception {
        CompletableFuture<MlflowServer> secured = CompletableFuture.supplyAsync(MlflowServer::withBasicAuth);
        Map<String, String> variables = Map.of(
                "JENKINS_HOME", home().toString(),
                "TEST_ROOT", root.toString(),
                "TEST_LOGIN", LOGIN,
                "TEST_JENKINS_URL", url(),
                "TEST_OPEN_URL", MlflowServer.shared().url(),
                "TEST_SECURED_URL", secured.get().url(),
                "TEST_MLFLOW_USER", MlflowServer.USER,
                "TEST_MLFLOW_PASSWORD", MlflowServer.PASSWORD,
                "TEST_WEBHOOK_SECRET", WEBHOOK_SECRET);
        Process controller = java(
                "controller",
                variables,
                "-Djenkins.install.runSetupWizard=false",
                "-Dhudson.model.UpdateCenter.never=true",
                "-Dhudson.model.DownloadService.never=true",
                "-Dhudson.model.UpdateCenter.updateCenterUrl=" + url() + "no-update-centre/",
                "-Dhudson.model.UsageStatistics.disabled=true",
                "-Djenkins.model.Jenkins.slaveAgentPort=-1",
                "-Djenkins.model.Jenkins.slaveAgentPortEnforce=true",
                "-jar",
                WarExploder.findJenkinsWar().toString(),
                "--httpListenAddress=127.0.0.1",
                "--httpPort=" + port);
        await("Jenkins starts", () -> {
            String log = Files.readString(root.resolve("controller.log"));
            assertThat(controller.isAlive()).as(log).isTrue();
            return log.contains("fully up and running");
        });
        Path jar = Files.write(root.resolve("agent.jar"), as("admin").bytes("jnlpJars/agent.jar"));
        for (String agent : AGENTS) {
            String secret = script("print Jenkins.get().getComputer('" + agent + "').jnlpMac");
            java(
                    agent,
                    Map.of(),
                    "-jar",
                    jar.toString(),
                    "-url",
                    url(),
                    "-name",
                    agent,
                    "-secret",
                    secret,
                    "-webSocket",
                    "-workDir",
                    Files.createDirectories(root.resolve(agent)).toString());
        }
        await(
                "the agents connect",
                () -> script("print Jenkins.get().computers.every { it.online }")
                        .equals("true"));
    }

    private Process java(String name, Map<String, String> variables, String... arguments) throws IOException {
        var command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:ActiveProcessorCount=2",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC");
        command.command().addAll(List.of(arguments));
        command.environment().keySet().removeIf(it -> it.matches("(?i)(MLFLOW|AWS|CASC)_.*|.*_PROXY"));
        command.environment().putAll(variables);
        Process process = command.redirectErrorStream(true)
                .redirectOutput(root.resolve(name + ".log").toFile())
                .start();
        processes.put(name, process);
        return process;
    }

    static void await(String what, Callable<Boolean> condition) {
        await(what, PATIENCE, condition);
    }

    static void await(String what, Duration patience, Callable<Boolean> condition) {
        long deadline = System.nanoTime() + patience.toNanos();
        while (!unchecked(condition)) {
            assertThat(System.nanoTime() - deadline).as("Waiting until " + what).isNegative();
            unchecked(() -> {
                Thread.sleep(300);
                return null;
            });
        }
    }

    static <T> T unchecked(Callable<T> work) {
        try {
            return work.call();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
