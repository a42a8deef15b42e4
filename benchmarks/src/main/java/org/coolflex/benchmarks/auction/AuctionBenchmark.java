package org.coolflex.benchmarks.auction;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coolflex.testing.Api;
import org.coolflex.testing.LocalStack;
import org.coolflex.testing.Reply;
import tools.jackson.databind.JsonNode;

/**
 * Clearing and bidding as clients meet them: through the gateway of a freshly started stack, whose database syncs
 * every commit to disk. The bids are generated.
 */
public final class AuctionBenchmark {
    private static final int CLIENTS = 50;
    private static final int OFFERS = 100_000;
    private static final int CLEARINGS = 3;
    private static final int BUILDINGS_IN_A_SMALL_BID = 10;
    private static final int ROUNDS = 4;
    private static final int BIDS_A_CLIENT = 60;

    private AuctionBenchmark() {}

    public static void main(String[] arguments) {
        try (LocalStack stack = LocalStack.start()) {
            Api operator = stack.operator();
            List<Api> bidders = IntStream.range(0, CLIENTS)
                    .mapToObj(i -> operator.newClient("aggregator-" + i, "aggregator"))
                    .toList();
            for (int run = 1; run <= CLEARINGS; run++) {
                clear(run, operator, bidders);
            }
            String auction = call(operator);
            Set<String> acknowledged = ConcurrentHashMap.newKeySet();
            for (int round = 1; round <= ROUNDS; round++) {
                bid(round, auction, bidders, acknowledged);
            }
            stack.kill("market-service");
            countLost(stack.up().operator(), auction, acknowledged);
        }
    }

    /** The demand is so large that every offer wins, which makes the longest answer. */
    private static void clear(int run, Api operator, List<Api> bidders) {
        String auction = call(operator);
        var random = new Random(run);
        bidders.forEach(bidder -> bidder.create(auction + "/bids", generatedBid(OFFERS / CLIENTS, random)));
        long start = System.nanoTime();
        Reply clearing = operator.post(auction + "/clearing", "");
        double clearingSeconds = secondsSince(start);
        int awards = clearing.expect(200).path("awards").size();
        start = System.nanoTime();
        operator.get(auction + "/clearing");
        double readingSeconds = secondsSince(start);
        start = System.nanoTime();
        Reply statement = operator.post(auction + "/settlement", Map.of("assumeDelivered", true));
        double settlingSeconds = secondsSince(start);
        System.out.printf(
                Locale.ROOT,
                "Clearing %d: %,d awards stored and answered in %.2f s (target 3 s; only reading them: %.2f s); %,d lines settled in %.2f s%n",
                run,
                awards,
                clearingSeconds,
                readingSeconds,
                statement.expect(200).path("lines").size(),
                settlingSeconds);
    }

    /** Each client sends its next bid, in place of its last, as soon as that is acknowledged. */
    private static void bid(int round, String auction, List<Api> bidders, Set<String> acknowledged) {
        String body = generatedBid(BUILDINGS_IN_A_SMALL_BID, new Random(round));
        long start = System.nanoTime();
        bidders.stream()
                .map(bidder -> CompletableFuture.runAsync(
                        () -> {
                            for (int i = 0; i < BIDS_A_CLIENT; i++) {
                                acknowledged.add(bidder.create(auction + "/bids", body));
                            }
                        },
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        int bids = CLIENTS * BIDS_A_CLIENT;
        System.out.printf(
                Locale.ROOT,
                "Bidding %d: %,d bids from %d clients, %.0f a second (target 200)%n",
                round,
                bids,
                CLIENTS,
                bids / secondsSince(start));
    }

    private static void countLost(Api operator, String auction, Set<String> acknowledged) {
        int awards = operator.post(auction + "/clearing", "")
                .expect(200)
                .path("awards")
                .size();
        Set<String> lost = new HashSet<>(acknowledged);
        for (String next = auction + "/bids?limit=500"; !next.isEmpty(); ) {
            JsonNode page = operator.get(next).expect(200);
            page.path("items").forEach(bid -> lost.remove(bid.path("id").asString()));
            next = page.path("next").asString("");
        }
        System.out.printf(
                Locale.ROOT,
                "After killing the service: %d of %,d acknowledged bids lost (target 0); %d awards (%d expected)%n",
                lost.size(),
                acknowledged.size(),
                awards,
                CLIENTS * BUILDINGS_IN_A_SMALL_BID);
    }

    private static String call(Api operator) {
        return "/auctions/"
                + operator.create(
                        "/auctions",
                        Map.of(
                                "name",
                                "Benchmark",
                                "start",
                                "2025-07-18T14:00:00Z",
                                "end",
                                "2025-07-18T16:00:00Z",
                                "direction",
                                "reduce",
                                "demandKw",
                                1_000_000_000));
    }

    /** Buildings of three stages, each of up to 100 kW, whose prices stay under the usual cap of 4. */
    private static String generatedBid(int buildings, Random random) {
        Supplier<Object> stage = () -> Map.of(
                "kw",
                BigDecimal.valueOf(1 + random.nextInt(1000), 1),
                "slope",
                BigDecimal.valueOf(random.nextInt(100), 4));
        return Api.JSON.writeValueAsString(Map.of(
                "buildings",
                IntStream.range(0, buildings)
                        .mapToObj(i -> Map.of(
                                "buildingId",
                                "building-" + i,
                                "startPricePerKw",
                                BigDecimal.valueOf(random.nextInt(100), 2),
                                "stages",
                                Stream.generate(stage).limit(3).toList()))
                        .toList()));
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }
}
