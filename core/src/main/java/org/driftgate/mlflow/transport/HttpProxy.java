package org.driftgate.mlflow.transport;

import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;

/** An HTTP proxy, and the hosts that are reached without it. */
public record HttpProxy(String host, int port, Login login, List<String> noProxyHosts) {
    private static final Pattern URL = Pattern.compile("(?i)http://([^/:\\[]+|\\[[^]]+])(?::(\\d{1,5}))?/?");
    private static final Pattern IPV4 = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}");

    /** The proxy that requests to this server go through: the one that was set, or else the environment's. */
    static Optional<HttpProxy> forServer(URI server, ServerSettings settings) {
        HttpProxy set = settings.proxy();
        if (set == null) {
            return fromEnvironment(server, settings.environment());
        }
        if (set.port < 1 || set.port > 65_535) {
            throw new DriftgateException("The proxy's port is " + set.port + ", but must be from 1 to 65535.");
        }
        return exempts(set.noProxyHosts, server) ? Optional.empty() : Optional.of(set);
    }

    private static Optional<HttpProxy> fromEnvironment(URI server, Map<String, String> environment) {
        String name = server.getScheme().toUpperCase(Locale.ROOT) + "_PROXY";
        String value = variable(environment, name);
        if (value.isEmpty() || exempts(List.of(variable(environment, "NO_PROXY").split("[,\\s]+")), server)) {
            return Optional.empty();
        }
        String url = value.contains("://") ? value : "http://" + value;
        Matcher match = URL.matcher(Address.withoutLogin(url));
        int port = !match.matches() ? 0 : match.group(2) == null ? 80 : Integer.parseInt(match.group(2));
        if (port < 1 || port > 65_535) {
            throw new DriftgateException(
                    name + " is not the URL of an HTTP proxy. Write it like http://proxy.example.com:3128,"
                            + " or add MLflow's host to NO_PROXY.");
        }
        return Optional.of(new HttpProxy(match.group(1), port, Address.loginIn(url), List.of()));
    }

    private static String variable(Map<String, String> environment, String name) {
        return environment
                .getOrDefault(name.toLowerCase(Locale.ROOT), environment.getOrDefault(name, ""))
                .strip();
    }

    private static boolean exempts(List<String> entries, URI server) {
        String host = server.getHost().toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]", "");
        return entries.stream()
                .map(entry -> entry.strip().toLowerCase(Locale.ROOT).replaceAll("^\\.|[\\[\\]]", ""))
                .anyMatch(entry -> covers(entry, host)
                        || covers(entry, host + ":" + Transport.portOf(server))
                        || inRange(entry, host));
    }

    /** A name covers its subdomains too, and '*' stands for anything. */
    private static boolean covers(String entry, String host) {
        return !entry.isEmpty()
                && host.matches("(.*\\.)?" + Pattern.quote(entry).replace("*", "\\E.*\\Q"));
    }

    /** For an entry like {@code 10.0.0.0/8}. */
    private static boolean inRange(String entry, String host) {
        String[] range = entry.split("/", 2);
        if (range.length < 2
                || !range[1].matches("[12]?\\d|3[012]")
                || !IPV4.matcher(range[0]).matches()
                || !IPV4.matcher(host).matches()) {
            return false;
        }
        return (bits(range[0]) ^ bits(host)) >> (32 - Integer.parseInt(range[1])) == 0;
    }

    private static long bits(String address) {
        return Arrays.stream(address.split("\\.")).mapToLong(Long::parseLong).reduce(0, (high, low) -> high << 8 | low);
    }

    @Override
    public String toString() {
        return Words.oneLine(host) + ":" + port;
    }
}
