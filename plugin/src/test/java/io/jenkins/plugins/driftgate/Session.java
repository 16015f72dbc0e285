package io.jenkins.plugins.driftgate;

import static io.jenkins.plugins.driftgate.RunningJenkins.unchecked;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One user's HTTP session with Jenkins. Paths start after the root URL. */
final class Session {
    private final String root;
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();
    private String crumb = "none";

    /** Anonymous, and without a crumb. */
    Session(String root) {
        this.root = root;
    }

    Session logIn(String user, String password) {
        get("login");
        post("j_spring_security_check", "j_username", user, "j_password", password);
        crumb = json("crumbIssuer/").get("crumb").getAsString();
        return this;
    }

    HttpResponse<String> get(String path) {
        return unchecked(() -> client.send(request(path).build(), HttpResponse.BodyHandlers.ofString()));
    }

    byte[] bytes(String path) {
        return unchecked(() -> client.send(request(path).build(), HttpResponse.BodyHandlers.ofByteArray()))
                .body();
    }

    /** The {@code api/json} of the page at this path. */
    JsonObject json(String path) {
        HttpResponse<String> response = get(path + "api/json");
        assertThat(response.statusCode()).as(path).isEqualTo(200);
        return JsonParser.parseString(response.body()).getAsJsonObject();
    }

    /** Posts a form of names and values in turn. */
    HttpResponse<String> post(String path, String... form) {
        String body = IntStream.range(0, form.length / 2)
                .mapToObj(i -> form[2 * i] + "=" + URLEncoder.encode(form[2 * i + 1], StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
        return send(path, body, "Content-Type", "application/x-www-form-urlencoded");
    }

    HttpResponse<String> send(String path, String body, String... headers) {
        HttpRequest request = request(path)
                .header("Jenkins-Crumb", crumb)
                .headers(headers)
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        return unchecked(() -> client.send(request, HttpResponse.BodyHandlers.ofString()));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(root + path)).timeout(Duration.ofMinutes(3));
    }
}
