import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An aggregator that answers a coordination's rounds. Its potential and its compensation are never sent. To use a cost
 * of your own, change {@link #answer}.
 */
public final class Aggregator {
    private static final String USAGE = """
            Usage: java Aggregator.java COORDINATION_ID NAME COMPENSATION_PER_KWH POTENTIAL_KW
            POTENTIAL_KW is one number, or one for each hour, joined by commas.
            Set COOLFLEX_URL, COOLFLEX_CLIENT_ID and COOLFLEX_CLIENT_SECRET.""";
    private static final int MOST_TRIES = 120;

    private final HttpClient http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String url = setting("COOLFLEX_URL").replaceFirst("/+$", "");
    private String token = "";

    public static void main(String[] arguments) throws InterruptedException {
        try {
            if (arguments.length != 4) {
                throw new IllegalArgumentException(USAGE);
            }
            String path = "/api/v1/coordinations/%s/aggregators/%s/round"
                    .formatted(escape(arguments[0]), escape(arguments[1]));
            new Aggregator().negotiate(path, number(arguments[2]), numbers(arguments[3]));
        } catch (IllegalArgumentException | IllegalStateException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }

    /** Minimises {@code compensation·x − price·x + penalty/2·(x − target)²} between zero and the potential. */
    private static double answer(double compensation, double potentialKw, double price, double targetKw, double penalty) {
        return Math.max(0, Math.min(potentialKw, targetKw + (price - compensation) / penalty));
    }

    private void negotiate(String path, double compensation, double[] potentialKw) throws InterruptedException {
        String round = call("GET", path, "");
        while (field(round, "finished").equals("false")) {
            if (field(round, "answered").equals("false")) {
                String number = field(round, "round");
                String reductionKw = Arrays.toString(reductionKw(round, compensation, potentialKw));
                call("PUT", path, "{\"round\": %s, \"reductionKw\": %s}".formatted(number, reductionKw));
                System.out.println("Answered round " + number);
            }
            round = call("GET", path, "");
        }
        String status = field(round, "status");
        if (!status.equals("agreed")) {
            throw new IllegalStateException("Nothing to deliver: " + status);
        }
        System.out.print("The agreed reduction in kW, each hour from " + field(round, "start") + ":");
        Arrays.stream(numbers(field(round, "reductionKw"))).forEach(kw -> System.out.printf(Locale.ROOT, " %.1f", kw));
        System.out.println();
    }

    private static double[] reductionKw(String round, double compensation, double[] potentialKw) {
        double[] targetKw = numbers(field(round, "targetKw"));
        double[] price = numbers(field(round, "pricePerKwh"));
        double penalty = number(field(round, "penalty"));
        if (potentialKw.length != 1 && potentialKw.length != targetKw.length) {
            throw new IllegalArgumentException("POTENTIAL_KW needs 1 or " + targetKw.length + " numbers");
        }
        double[] kw = new double[targetKw.length];
        Arrays.setAll(kw, t -> answer(compensation, potentialKw[t % potentialKw.length], price[t], targetKw[t], penalty));
        return kw;
    }

    /** A conflict is no error: the round has moved on, and the next read says how. */
    private String call(String method, String path, String body) throws InterruptedException {
        var request = HttpRequest.newBuilder(URI.create(url + path))
                .method(method, BodyPublishers.ofString(body))
                .header("Prefer", "wait=30");
        HttpResponse<String> reply = send(request.setHeader("Authorization", "Bearer " + token));
        if (reply.statusCode() == 401) {
            signIn();
            reply = send(request.setHeader("Authorization", "Bearer " + token));
        }
        if (reply.statusCode() != 200 && reply.statusCode() != 409) {
            throw new IllegalStateException("Refused with " + reply.statusCode() + ": " + reply.body());
        }
        return reply.body();
    }

    private void signIn() throws InterruptedException {
        String form = "grant_type=client_credentials&client_id=%s&client_secret=%s"
                .formatted(escape(setting("COOLFLEX_CLIENT_ID")), escape(setting("COOLFLEX_CLIENT_SECRET")));
        HttpResponse<String> reply = send(HttpRequest.newBuilder(URI.create(url + "/oauth2/token"))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(form)));
        if (reply.statusCode() != 200) {
            throw new IllegalStateException("Could not sign in; check the client's id and secret: " + reply.body());
        }
        token = field(reply.body(), "access_token");
    }

    /** Rides out a restart of the service. Every request here is safe to repeat. */
    private HttpResponse<String> send(HttpRequest.Builder request) throws InterruptedException {
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            try {
                var reply = http.send(request.timeout(Duration.ofMinutes(1)).build(), HttpResponse.BodyHandlers.ofString());
                if (reply.statusCode() < 500 && reply.statusCode() != 429) {
                    return reply;
                }
                System.err.println(url + " answered " + reply.statusCode() + "; trying again");
            } catch (IOException e) {
                System.err.println(url + " is not answering (" + e + "); trying again");
            }
            Thread.sleep(1000);
        }
        throw new IllegalStateException("Gave up on " + url);
    }

    /** The JDK has no JSON parser. This reads one list, text or number from a flat object. */
    private static String field(String json, String name) {
        Matcher value = Pattern.compile("[{,]\\s*\"" + name + "\"\\s*:\\s*(\\[[^]]*|\"[^\"]*|[^,}]*)").matcher(json);
        if (!value.find()) {
            throw new IllegalStateException("No " + name + " in " + json);
        }
        return value.group(1).replaceFirst("^[\\[\"]", "").strip();
    }

    private static double[] numbers(String joined) {
        return Arrays.stream(joined.split(",")).mapToDouble(Aggregator::number).toArray();
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("\"" + text + "\" is not a number\n" + USAGE, e);
        }
    }

    private static String escape(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private static String setting(String name) {
        String value = System.getenv(name);
        if (value == null) {
            throw new IllegalArgumentException(name + " is not set\n" + USAGE);
        }
        return value;
    }
}
